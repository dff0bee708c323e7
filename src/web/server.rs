//! Takes connections, bounds what each request may cost, and hands the work to a few threads.

use super::guard::Guard;
use super::live::Live;
use super::reply::{Refusal, Reply};
use super::request::{Call, Query};
use super::{assets, routes};
use crate::source::{Diagnostic, Lang, text};
use http_body_util::{BodyExt, Full, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use std::convert::Infallible;
use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};

const MAX_BODY: usize = 8 << 20;
const MAX_HEAD: usize = 64 << 10;
const MAX_CONNECTIONS: usize = 64;
/// Requests that are worked on at once. The others wait their turn.
const WORKERS: usize = 4;
/// The time allowed for the head of a request to arrive, and again for its body.
const PATIENCE: Duration = Duration::from_secs(20);
/// Frees the place of a client that never reads its answer.
const CONNECTION_LIFE: Duration = Duration::from_secs(300);

/// A bound socket, and what it will serve.
pub(crate) struct Server {
    listener: std::net::TcpListener,
    site: Arc<Site>,
    pub address: SocketAddr,
}

struct Site {
    rules: Arc<Live>,
    guard: Guard,
    lang: Lang,
    workers: Arc<Semaphore>,
}

fn cannot_listen(address: SocketAddr, error: &io::Error) -> Diagnostic {
    let message = text!("cannot listen on {address}: {error}", "не удаётся занять адрес {address}: {error}");
    Diagnostic::new("cannot-listen", message).help(text!(
        "choose another port with `--port`; `--port 0` takes any free one",
        "укажите другой порт в `--port`; `--port 0` выбирает любой свободный"
    ))
}

impl Server {
    /// `names` are host names to answer to besides `localhost`. `lang` is for requests that name no language.
    pub fn bind(address: SocketAddr, names: &[String], rules: Live, lang: Lang) -> Result<Server, Diagnostic> {
        let workers = Arc::new(Semaphore::new(WORKERS));
        let site = Arc::new(Site { rules: Arc::new(rules), guard: Guard::new(names), lang, workers });
        let bound = std::net::TcpListener::bind(address).and_then(|listener| {
            listener.set_nonblocking(true)?;
            Ok(Server { address: listener.local_addr()?, listener, site })
        });
        bound.map_err(|error| cannot_listen(address, &error))
    }

    /// Serves until the process ends.
    pub fn run(self) -> Result<Infallible, Diagnostic> {
        let Server { listener, site, address } = self;
        site.rules.clone().watch().map_err(|error| cannot_listen(address, &error))?;
        let runtime =
            tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(super::STACK).build();
        runtime.and_then(|runtime| runtime.block_on(accept(listener, site))).map_err(|e| cannot_listen(address, &e))
    }
}

async fn accept(listener: std::net::TcpListener, site: Arc<Site>) -> io::Result<Infallible> {
    let listener = tokio::net::TcpListener::from_std(listener)?;
    let places = Arc::new(Semaphore::new(MAX_CONNECTIONS));
    loop {
        let place = places.clone().acquire_owned().await.map_err(io::Error::other)?;
        let Ok((stream, _)) = listener.accept().await else {
            // The process is short of descriptors, or the client has gone. Both pass.
            sleep(Duration::from_millis(50)).await;
            continue;
        };
        let site = site.clone();
        tokio::spawn(async move {
            // Without this, the end of an answer may wait for an acknowledgement.
            let _ = stream.set_nodelay(true);
            let service = hyper::service::service_fn(|request| site.respond(request));
            let mut http = http1::Builder::new();
            http.timer(TokioTimer::new()).header_read_timeout(PATIENCE).max_buf_size(MAX_HEAD);
            let mut connection = std::pin::pin!(http.serve_connection(TokioIo::new(stream), service));
            // A connection that fails concerns only its client.
            if timeout(CONNECTION_LIFE, connection.as_mut()).await.is_err() {
                connection.as_mut().graceful_shutdown();
                let _ = timeout(CONNECTION_LIFE, connection).await;
            }
            drop(place);
        });
    }
}

async fn read_body(body: Incoming) -> Result<Bytes, Refusal> {
    let too_large = || {
        let limit = MAX_BODY >> 20;
        Refusal::too_much(text!("the request is larger than {limit} MiB", "запрос больше {limit} МиБ"))
    };
    if body.size_hint().lower() > MAX_BODY as u64 {
        return Err(too_large());
    }
    match timeout(PATIENCE, Limited::new(body, MAX_BODY).collect()).await {
        Ok(Ok(body)) => Ok(body.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(too_large()),
        _ => {
            let message = text!("the request did not arrive whole", "запрос получен не полностью");
            let fault = Diagnostic::new("incomplete", message).help(text!("send it again", "отправьте его ещё раз"));
            Err(Refusal::new(StatusCode::REQUEST_TIMEOUT, fault))
        }
    }
}

impl Site {
    async fn respond(&self, request: Request<Incoming>) -> Result<Response<Full<Bytes>>, Infallible> {
        let query = Query::parse(request.uri().query().unwrap_or_default());
        let lang = query.as_ref().ok().and_then(Query::lang).unwrap_or(self.lang);
        let reply = self.answer(request, query, lang).await;
        Ok(reply.unwrap_or_else(|refusal| refusal.reply(lang)).into_response())
    }

    async fn answer(
        &self,
        request: Request<Incoming>,
        query: Result<Query, Refusal>,
        lang: Lang,
    ) -> Result<Reply, Refusal> {
        self.guard.admit(request.headers())?;
        let (head, body) = request.into_parts();
        let method = if head.method == Method::HEAD { Method::GET } else { head.method };
        if let Some(file) = assets::find(head.uri.path()).filter(|_| method == Method::GET) {
            return Ok(file);
        }
        let handler = routes::find(&method, head.uri.path())?;
        let (query, body) = (query?, read_body(body).await?);
        // The turn goes with the work, so that a client cannot start more of it by hanging up.
        let (turn, rules) = (self.workers.clone().acquire_owned().await, self.rules.clone());
        let work = tokio::task::spawn_blocking(move || {
            let _turn = turn;
            handler(&Call::new(rules.now(), query, lang, body))
        });
        work.await.unwrap_or_else(|_| {
            let fault = Diagnostic::new("internal", text!("normtrace itself failed", "внутренняя ошибка normtrace"));
            let help = text!("please report this, with the member file", "сообщите о ней, приложив файл элемента");
            Err(Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, fault.help(help)))
        })
    }
}

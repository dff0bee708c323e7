//! The `normtrace` program.

fn main() -> std::process::ExitCode {
    normtrace::run_command_line()
}

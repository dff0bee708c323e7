//! Lays a pack's plot out as outlines and labels, which each writer draws in its own way.

use super::Options;
use crate::derivation::Drawing;
use crate::pack::Draw;
use crate::units::number;

/// All lengths here are points, and y runs down the page.
const WIDTH: f64 = 420.0;
const FRAME: [f64; 2] = [340.0, 190.0];
const LEFT: f64 = 55.0;
const TOP: f64 = 36.0;
const LEADING: f64 = 13.0;
pub(super) const LABEL_SIZE: f64 = 9.0;
/// The stroke and the fill of each series in turn.
const COLOURS: [[&str; 2]; 6] = [
    ["4a5560", "dfe3e8"],
    ["1f5fa8", "b7d0ee"],
    ["2b7a4b", "c2e2cd"],
    ["a86a12", "f3dcb0"],
    ["6c4aa0", "d9cdec"],
    ["0f7c84", "b9e2e5"],
];
const DOT_COLOURS: [&str; 3] = ["b3261e", "1b1f24", "a86a12"];

#[derive(Clone, Debug)]
pub(super) struct Path {
    pub points: Vec<[f64; 2]>,
    pub stroke: &'static str,
    pub thickness: f64,
    /// A path that is filled is also closed.
    pub fill: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Label {
    /// On the baseline.
    pub at: [f64; 2],
    pub text: String,
    pub align: Align,
    pub strong: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub title: String,
    pub size: [f64; 2],
    pub paths: Vec<Path>,
    pub labels: Vec<Label>,
}

/// The range of an axis in its display unit, and the place of that range on the page.
#[derive(Clone, Copy)]
struct Axis {
    low: f64,
    high: f64,
    start: f64,
    length: f64,
}

impl Axis {
    fn around(numbers: impl Iterator<Item = f64>, start: f64, length: f64) -> Axis {
        let (low, high) = numbers.fold((f64::MAX, f64::MIN), |(low, high), number| (low.min(number), high.max(number)));
        let (low, high) = if low > high { (0.0, 1.0) } else { (low, high) };
        let margin = if number::close(low, high) { 0.5 * low.abs().max(1.0) } else { 0.06 * high - 0.06 * low };
        Axis { low: low - margin, high: high + margin, start, length }
    }

    fn place(self, number: f64) -> f64 {
        self.start + self.length * (number - self.low) / (self.high - self.low)
    }

    /// Widens the range about its middle until a point stands for `step`.
    fn with_step(self, step: f64) -> Axis {
        let (middle, half) = (self.low.midpoint(self.high), step * self.length.abs() / 2.0);
        Axis { low: middle - half, high: middle + half, ..self }
    }

    fn step(self) -> f64 {
        (self.high - self.low) / self.length.abs()
    }

    /// Round numbers, at least 32 points apart.
    fn ticks(self) -> impl Iterator<Item = f64> {
        let least = 32.0 * self.step();
        let decade = 10f64.powf(least.log10().floor());
        let gap =
            [1.0, 2.0, 5.0, 10.0].map(|times| times * decade).into_iter().find(|&gap| gap >= least).unwrap_or(least);
        let first = (self.low / gap).ceil();
        (0..16).map(move |count| (first + f64::from(count)) * gap).filter(move |&tick| tick <= self.high)
    }
}

fn dot([x, y]: [f64; 2]) -> Vec<[f64; 2]> {
    let corner = |index: u8| (f64::from(index) * std::f64::consts::TAU / 16.0).sin_cos();
    (0..16).map(corner).map(|(sin, cos)| [x + 2.6 * cos, y + 2.6 * sin]).collect()
}

impl Figure {
    pub fn new(drawing: &Drawing, options: Options) -> Figure {
        let (plot, lang) = (&drawing.definition, options.lang);
        let units = [0, 1].map(|axis| options.style().shown_unit(&plot.axes[axis].1));
        let points = || drawing.series.iter().flat_map(|(_, outlines)| outlines).flatten();
        let mut axes = [(0, LEFT, FRAME[0]), (1, TOP + FRAME[1], -FRAME[1])].map(|(axis, start, length)| {
            Axis::around(points().map(|point| units[axis].count(point[axis])), start, length)
        });
        if plot.to_scale {
            let step = units[0].to_si(axes[0].step()).max(units[1].to_si(axes[1].step()));
            axes = [0, 1].map(|axis| axes[axis].with_step(units[axis].count(step)));
        }
        let title = plot.about.title_or_name().get(lang).to_string();
        let mut figure = Figure {
            title: title.clone(),
            size: [WIDTH, TOP + FRAME[1] + 30.0],
            paths: Vec::new(),
            labels: Vec::new(),
        };
        figure.labels.push(Label { at: [WIDTH / 2.0, 12.0], text: title, align: Align::Middle, strong: true });
        figure.grid(axes, options);
        for (axis, at, align) in
            [(0, [LEFT + FRAME[0], TOP + FRAME[1] + 25.0], Align::End), (1, [LEFT, TOP - 5.0], Align::Start)]
        {
            let parts =
                [plot.axes[axis].0.as_ref().map_or("", |title| title.get(lang)).to_string(), units[axis].display(lang)];
            figure.label(at, parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", "), align);
        }
        let mut dots = DOT_COLOURS.iter().cycle();
        for (index, outlines) in &drawing.series {
            let series = &plot.series[*index];
            let colours = match series.draw {
                Draw::Points => [dots.next().copied().unwrap_or_default(); 2],
                _ => COLOURS[index % COLOURS.len()],
            };
            for outline in outlines {
                let placed =
                    outline.iter().map(|point| [0, 1].map(|axis| axes[axis].place(units[axis].count(point[axis]))));
                figure.draw(series.draw, placed.collect(), colours);
            }
            series.title.iter().for_each(|title| figure.key(title.get(lang), series.draw, colours));
        }
        figure.paths.retain(|path| path.points.len() > 1 && path.points.as_flattened().iter().all(|at| at.is_finite()));
        figure
    }

    fn label(&mut self, at: [f64; 2], text: String, align: Align) {
        self.labels.push(Label { at, text, align, strong: false });
    }

    fn grid(&mut self, [x, y]: [Axis; 2], options: Options) {
        let (right, bottom) = (LEFT + FRAME[0], TOP + FRAME[1]);
        let shown = |tick: f64| number::show(tick, options.lang).replace('-', "−");
        let rule = |points: &[[f64; 2]], stroke| Path { points: points.into(), stroke, thickness: 0.5, fill: None };
        let stroke = |tick: f64| if tick == 0.0 { "aab0b8" } else { "e6e8eb" };
        for tick in x.ticks() {
            self.paths.push(rule(&[[x.place(tick), TOP], [x.place(tick), bottom]], stroke(tick)));
            self.label([x.place(tick), bottom + 12.0], shown(tick), Align::Middle);
        }
        for tick in y.ticks() {
            self.paths.push(rule(&[[LEFT, y.place(tick)], [right, y.place(tick)]], stroke(tick)));
            self.label([LEFT - 4.0, y.place(tick) + 3.0], shown(tick), Align::End);
        }
        self.paths.push(rule(&[[LEFT, TOP], [right, TOP], [right, bottom], [LEFT, bottom], [LEFT, TOP]], "7a828c"));
    }

    fn draw(&mut self, draw: Draw, points: Vec<[f64; 2]>, [stroke, fill]: [&'static str; 2]) {
        let filled = |points| Path { points, stroke, thickness: 0.8, fill: Some(fill) };
        match draw {
            Draw::Line => self.paths.push(Path { points, stroke, thickness: 1.4, fill: None }),
            Draw::Area => self.paths.push(filled(points)),
            Draw::Points => self.paths.extend(points.into_iter().map(dot).map(filled)),
        }
    }

    /// Adds a line to the key below the frame.
    fn key(&mut self, title: &str, draw: Draw, colours: [&'static str; 2]) {
        let (left, right, middle) = (LEFT, LEFT + 14.0, self.size[1] + 4.0);
        let sample = match draw {
            Draw::Line => vec![[left, middle], [right, middle]],
            Draw::Area => {
                vec![[left, middle - 3.5], [right, middle - 3.5], [right, middle + 3.5], [left, middle + 3.5]]
            }
            Draw::Points => vec![[left.midpoint(right), middle]],
        };
        self.draw(draw, sample, colours);
        self.label([right + 6.0, middle + 3.0], title.into(), Align::Start);
        self.size[1] += LEADING;
    }
}

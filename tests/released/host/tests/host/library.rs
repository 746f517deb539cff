//! The library `pasc2rs`.

use pasc2rs::{Build, BuildError, Checks, Diagnostic, Diagnostics, Dialect, Encoding, Module};
use pasc2rs::{Options, Position, Reading, Shape, Source, Translation, UnknownDialect};
use std::path::Path;

const HELLO: &str = "program hello(output); begin writeln('Hello') end.";

#[test]
fn every_option_can_be_set() {
    let mut options = Options::default();
    options.dialect = "classic".parse().unwrap();
    options.checks = Checks::Standard;
    options.shape = Shape::Program;
    (options.columns, options.significant) = (Some(72), Some(8));
    (options.tries_turbo, options.honours_dump_option) = (true, true);
    (options.printer, options.traced, options.modules) = (false, false, true);
    (options.bottom_rungs, options.strict_variants) = (true, true);
    (options.overflow_wraps, options.replaces_hardware) = (true, true);
    options.state_name = Some("Greeter".to_owned());
    options.symbols = vec!["DEBUG".to_owned()];

    let source = Source::new("hello.pas", HELLO);
    let translation: Translation = pasc2rs::translate(&source, &options).unwrap();
    assert!(translation.rust.contains("fn main()"));
    assert!(translation.external.is_none() && !translation.features.contains(&"turbo"));
    assert!(!translation.diagnostics.has_errors() && !translation.fallbacks.has_errors());
    let size = |module: &Module| module.name.len() + module.rust.len();
    assert_eq!(translation.modules.iter().map(size).sum::<usize>(), 0);

    for shape in [Shape::Library, Shape::Embedded { key: 7 }] {
        (options.shape, options.checks) = (shape, Checks::Full);
        let rust = pasc2rs::translate(&source, &options).unwrap().rust;
        assert!(!rust.contains("fn main()"));
    }
}

#[test]
fn dialects_have_names() {
    let names = ["classic", "cdc", "iso", "turbo"];
    let dialects = [Dialect::Classic, Dialect::Cdc, Dialect::Iso, Dialect::Turbo];
    assert_eq!(names.map(|name| name.parse::<Dialect>().unwrap()), dialects);
    let unknown: UnknownDialect = "cobol".parse::<Dialect>().unwrap_err();
    assert!(unknown.to_string().contains("cobol"));
}

#[test]
fn an_error_has_a_number_and_a_place() {
    let source = Source::from_bytes("wrong.pas", b"program wrong;\nbegin n := 1 end.");
    let errors: Diagnostics = pasc2rs::check(&source, &Options::default()).without_warnings();
    assert!(errors.has_errors() && !errors.is_empty());
    let error: &Diagnostic = errors.iter().next().unwrap();
    assert!(error.is_error() && !error.is_warning());
    assert_eq!(
        (error.severity_name(), error.number()),
        ("error", Some(104))
    );
    assert_eq!(&errors.source().text()[error.range()], "n");
    let place: Position = source.position(error.range().start);
    assert_eq!((place.file, place.line, place.column), (0, 2, 7));
    assert!(error.second_place().is_none());

    let shown = [
        errors.render(false),
        errors.render_one(error, false),
        errors.to_string(),
    ];
    for text in shown {
        assert!(text.contains(error.message()) && text.contains(error.hint().unwrap_or("")));
    }
    assert_eq!(errors.first(1).0.len(), 1);
    let refused = pasc2rs::translate(&source, &Options::default()).unwrap_err();
    let refused: Box<dyn std::error::Error> = refused.into();
    assert!(refused.to_string().contains("104"));
}

#[test]
fn sources_come_from_files() {
    let mut reading = Reading::default();
    reading.folders.push("legacy".into());
    reading.encoding = Encoding::named("latin2");
    assert!(reading.encoding.is_some());
    let source = Source::read("legacy/till.pas", &reading).unwrap();
    assert_eq!(
        source.relative_to(Path::new("legacy")).files(),
        [Path::new("till.pas")]
    );
    let source = Source::from_file(Path::new("hello.pas"), HELLO.as_bytes(), &reading);
    assert_eq!(source.text().trim_end(), HELLO);
}

#[test]
fn a_build_writes_where_it_is_told_or_gives_its_errors() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("released-build");
    let mut build = Build::default();
    build.out_dir(&folder).file("legacy/figures.pas");
    build.try_compile().unwrap();
    assert!(folder.join("figures.rs").is_file());
    let error: BuildError = build.file("legacy/none.pas").try_compile().unwrap_err();
    assert!(error.to_string().contains("none.pas"));
}

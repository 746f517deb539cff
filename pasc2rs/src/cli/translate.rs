//! The `translate` subcommand.

use super::args::{Checks, Translate};
use super::external::{self, External};
use super::failure::{Failure, Result};
use super::output::demands::Demands;
use super::output::project::Project;
use super::output::{Changes, single};
use super::pascal::{self, Pascal};
use super::toolchain::{self, Profile, rustfmt, stack};
use super::{advice, recording, review, summary, terminal};
use pasc2rs::{Options, Shape, Translation};
use std::path::{self, Path};

enum Place<'a> {
    Project(&'a Path),
    File(&'a Path),
    StandardOutput,
}

pub fn translate(args: &Translate) -> Result {
    advice::on_folders(&args.program.language);
    let pascal = Pascal::read(&args.program.file, &args.program.language.reading())?;
    let place = place(args);
    let is_project = matches!(place, Place::Project(_));
    if !is_project && !args.test_input.is_empty() {
        let message = "`--test-input` writes a test of a Cargo project; name a folder with -o";
        return Err(Failure::Setup(message.into()));
    }
    if !is_project && args.member {
        let message = "`--member` writes a package of a Cargo workspace; name a folder with -o";
        return Err(Failure::Setup(message.into()));
    }
    let mut options = options(args);
    options.modules = is_project;
    let translation = pascal.translate(&options)?;
    terminal::diagnostics(&translation.diagnostics);
    advice::on_checks(&args.program.language, args.lib);
    if args.verbose {
        terminal::diagnostics(&translation.fallbacks);
    }

    let mut changes = Changes::new(&pascal, args.force);
    if let Some(path) = &args.report {
        single::write(path, &report(&pascal, args)?, single::HTML, &mut changes)?;
    }
    match place {
        Place::Project(folder) => project(folder, translation, args, changes)?,
        Place::File(path) => {
            let features = args.program.language.checks.features(&translation);
            single::write(
                path,
                &one_file(translation, args)?,
                single::RUST,
                &mut changes,
            )?;
            changes.apply()?;
            summary::file(path, &features);
        }
        Place::StandardOutput => {
            let rust = one_file(translation, args)?;
            changes.apply()?;
            terminal::print(&rust)?;
        }
    }
    if let Some(path) = &args.report {
        summary::report(path);
    }
    Ok(())
}

fn options(args: &Translate) -> Options {
    let mut options = args.program.options();
    if args.lib {
        options.shape = Shape::Library;
    }
    options.overflow_wraps = owns_profile(args);
    options
}

/// All other Rust is built under a profile that someone else chooses.
fn owns_profile(args: &Translate) -> bool {
    !args.lib && !args.member && matches!(place(args), Place::Project(_))
}

fn place(args: &Translate) -> Place<'_> {
    let Some(path) = &args.output else {
        let file = &args.program.file;
        let stem = file
            .file_stem()
            .filter(|_| !pascal::is_standard_input(file));
        return Place::Project(Path::new(stem.unwrap_or("program".as_ref())));
    };
    let is_rust = path
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case("rs"));
    if path.as_os_str() == "-" {
        Place::StandardOutput
    } else if is_rust && !path.to_string_lossy().ends_with(path::is_separator) {
        Place::File(path)
    } else {
        Place::Project(path)
    }
}

/// Translates again, since the map of lines holds only for one file that rustfmt has not touched.
fn report(pascal: &Pascal, args: &Translate) -> Result<String> {
    let mut options = options(args);
    options.mapped = true;
    Ok(review::page(&pascal.translate(&options)?))
}

fn project(
    folder: &Path,
    translation: Translation,
    args: &Translate,
    mut changes: Changes,
) -> Result {
    let features = args.program.language.checks.features(&translation);
    let project = Project::open(folder, args, &changes)?;
    let external = External::of(&translation, &args.program)?;
    let external = external.map(|new| project.external(new)).transpose()?;
    let wrapping = owns_profile(args) && features.contains(&"turbo");
    let demands = Demands {
        wrapping,
        unwinding: wrapping || args.member && !args.lib,
    };
    let root = formatted(demands.added_to(&translation.rust), args);
    let mut sources = vec![(project.root().to_owned(), root)];
    for module in translation.modules {
        sources.push((
            format!("src/{}.rs", module.name),
            formatted(module.rust, args),
        ));
    }

    let mut files = Vec::new();
    if !args.test_input.is_empty() {
        let cases = recording::read(&args.test_input)?;
        let mut all = Vec::from_iter(sources.iter().map(|(name, rust)| (&name[..], &rust[..])));
        if let Some(external) = &external {
            all.push((external::FILE, external.written()?));
        }
        let executable = toolchain::compile(&all, &features, Profile::Dev)?;
        files = recording::record(cases, executable.path(), &project.names.executable)?;
    }
    match external {
        Some(External::Stubs(stubs)) => {
            ask_for_bodies(&format!("`{}`", folder.join(external::FILE).display()));
            sources.push((external::FILE.into(), formatted(stubs, args)));
        }
        Some(External::Given(rust)) => sources.push((external::FILE.into(), rust)),
        Some(External::Kept(_)) | None => {}
    }
    let nests_deeply = sources.iter().any(|(_, rust)| stack::is_deep(rust));
    if nests_deeply {
        files.push((stack::CONFIG.into(), stack::cargo_config().into()));
    }
    files.extend(sources.into_iter().map(|(name, rust)| (name, rust.into())));
    project.write(files, &features, &mut changes)?;
    changes.apply()?;
    summary::project(&project, nests_deeply, args);
    Ok(())
}

fn one_file(translation: Translation, args: &Translate) -> Result<String> {
    let external = External::of(&translation, &args.program)?;
    let mut rust = translation.rust;
    if let Some(external) = external {
        let inline = format!("\nmod external {{\n{}\n}}\n", external.text());
        rust = rust.replacen("\nmod external;\n", &inline, 1);
        if let External::Stubs(_) = external {
            ask_for_bodies("the module `external`");
        }
    }
    if args.program.language.checks == Checks::Off {
        terminal::note("for `--checks off`, turn on the feature `unchecked` of pascal-rt");
    }
    Ok(formatted(rust, args))
}

fn ask_for_bodies(place: &str) {
    terminal::note(&format!(
        "the program builds once you have written its `extern` routines in {place}"
    ));
}

fn formatted(rust: String, args: &Translate) -> String {
    match args.no_fmt {
        true => rust,
        false => rustfmt::format(rust),
    }
}

//! The build-time half of `config`; only `build.rs` compiles it.
//!
//! [`settings`] takes the build options from the environment, [`probe`] has the target's C
//! compiler evaluate the mission's headers, and [`types`], [`figures`] and [`components`]
//! check what it found and write it as Rust.

mod components;
mod figures;
mod probe;
mod settings;
mod types;

use std::fs;

use probe::Probe;
use settings::Settings;

/// A failure is a message for the person who runs the build.
type Result<T> = std::result::Result<T, String>;

const APPLICATION_MACHINE: &str = "src/ffi/glue/application_machine.c";

/// Writes `config.rs` and builds the glue archive.
pub fn run() -> Result<()> {
    let settings = Settings::from_environment()?;
    settings.tell_cargo();

    let mut probe = Probe::default();
    types::ask(&mut probe, &settings);
    figures::ask(&mut probe, &settings);
    components::ask(&mut probe, &settings);
    let answers = probe.run(&settings)?;

    let source = [
        types::emit(&answers, &settings)?,
        figures::emit(&answers, &settings)?,
        components::emit(&answers, &settings)?,
    ];
    let path = settings.out_dir.join("config.rs");
    fs::write(&path, source.concat()).map_err(|e| format!("{}: {e}", path.display()))?;

    let mut glue = settings.compiler();
    for table in ["INCMD", "INREP", "OUTCMP"] {
        // A count may be any constant expression, which the preprocessor cannot test.
        if answers.number(&format!("CR_FW_{table}_NKINDS"))? > 0 {
            glue.define(&format!("CORDET_HAS_{table}_KINDS"), None);
        }
    }
    // A mission that has no use for this file may leave the macros in it naming anything.
    match glue.clone().file(APPLICATION_MACHINE).try_compile_intermediates() {
        Ok(objects) => _ = glue.objects(objects),
        Err(_) => println!(
            "cargo::warning=CrFwAppSmMake is left out: the macros of CrFwAppSmUserPar.h do not compile"
        ),
    }
    glue.files(glue_sources()?)
        .try_compile("cordet_glue")
        .map_err(|e| format!("the mission's tables do not compile: {e}"))
}

fn glue_sources() -> Result<Vec<std::path::PathBuf>> {
    let entries = fs::read_dir("src/ffi/glue").map_err(|e| format!("src/ffi/glue: {e}"))?;
    let mut sources: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    sources.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    sources.retain(|path| !path.ends_with(APPLICATION_MACHINE));
    sources.sort();
    Ok(sources)
}

//! Evaluates C constants for the target without running target code.
//!
//! Each question becomes an array of 64-bit numbers behind a tag in one C file. The file is
//! compiled, and the answers are found by scanning the object for the tags.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::process::Output;
use std::{env, fs};

use super::{Result, Settings};

const TAG: &str = "cordet-probe:";
const TAG_LENGTH: usize = 64;

#[derive(Default)]
pub struct Probe {
    source: String,
    /// Enumerators that a mission may leave out, each with the value it then has.
    optional: Vec<(&'static str, i64)>,
}

pub struct Answers(BTreeMap<String, Vec<i64>>);

impl Probe {
    /// Asks for `count` elements of `element`, a type made of `long long`s.
    pub fn table(&mut self, name: &str, element: &str, count: &str, initialiser: &str) {
        // `#line` makes the compiler name the macro when its value is no constant.
        let _ = writeln!(
            self.source,
            "#line 1 \"{name}\"\n\
             const struct {{ char tag[{TAG_LENGTH}]; long long size; {element} v[({count}) > 0 ? ({count}) : 1]; }}\n\
             probe_{id} = {{\"{TAG}{name}\", (long long)sizeof({element}) * ({count}), {initialiser}}};",
            id = self.source.len(),
        );
    }

    /// Asks for several integer constant expressions under one name.
    pub fn numbers(&mut self, name: &str, expressions: &[String]) {
        let initialiser = format!("{{{}}}", expressions.join(", "));
        let count = expressions.len().to_string();
        self.table(name, "long long", &count, &initialiser);
    }

    /// Asks for the value of a macro or an enumerator.
    pub fn number(&mut self, name: &str) {
        self.numbers(name, &[name.into()]);
    }

    /// Asks whether a macro is defined.
    pub fn defined(&mut self, name: &str) {
        for (directive, value) in [(format!("#ifdef {name}"), "1"), ("#else".into(), "0")] {
            self.source += &format!("{directive}\n");
            self.numbers(name, &[value.into()]);
        }
        self.source += "#endif\n";
    }

    /// Asks for an enumerator, which has the value `fallback` if the mission lacks it.
    pub fn optional(&mut self, name: &'static str, fallback: i64) {
        self.optional.push((name, fallback));
    }

    pub fn run(mut self, settings: &Settings) -> Result<Answers> {
        for (name, fallback) in std::mem::take(&mut self.optional) {
            let exists = compile(settings, &format!("long long probe = {name};"))?;
            let value = match exists.status.success() {
                true => name.to_string(),
                false => fallback.to_string(),
            };
            self.numbers(name, &[value]);
        }
        self.numbers("machine", &["1".into(), "sizeof(void*) * 8".into()]);

        let output = compile(settings, &self.source)?;
        if !output.status.success() {
            let diagnostics = String::from_utf8_lossy(&output.stderr);
            return Err(format!("the configuration does not compile:\n{diagnostics}"));
        }
        watch_headers(settings)?;

        let object = fs::read(settings.out_dir.join("probe.o")).map_err(|e| e.to_string())?;
        let answers = scan(&object);
        let width = env::var("CARGO_CFG_TARGET_POINTER_WIDTH").unwrap_or_default();
        match answers.0.get("machine").map(Vec::as_slice) {
            Some([1, bits]) if bits.to_string() == width => Ok(answers),
            _ => Err(format!(
                "the C compiler and the Rust target {} differ in byte order or pointer size: \
                 set CC and CFLAGS for the target",
                env::var("TARGET").unwrap_or_default()
            )),
        }
    }
}

fn compile(settings: &Settings, source: &str) -> Result<Output> {
    let file = |extension| settings.out_dir.join("probe").with_extension(extension);
    fs::write(file("c"), format!("#include <mission.h>\n{source}\n")).map_err(|e| e.to_string())?;
    let compiler = settings.compiler().try_get_compiler();
    let mut command = compiler.map_err(|e| e.to_string())?.to_command();
    command.arg("-c").arg(file("c")).arg("-o").arg(file("o"));
    command.arg("-MMD").arg("-MF").arg(file("d"));
    let program = command.get_program().to_string_lossy().into_owned();
    command.output().map_err(|e| format!("cannot run the C compiler '{program}': {e}"))
}

/// Has Cargo run the build again when any header that the probe read changes.
fn watch_headers(settings: &Settings) -> Result<()> {
    let rule = fs::read_to_string(settings.out_dir.join("probe.d")).map_err(|e| e.to_string())?;
    let rule = rule.replace("\\\n", " ").replace("\\ ", "\0");
    // The first two words are the object and the source, both written by this build.
    for header in rule.split_whitespace().skip(2) {
        println!("cargo::rerun-if-changed={}", header.replace('\0', " "));
    }
    Ok(())
}

fn scan(object: &[u8]) -> Answers {
    let big_endian = env::var("CARGO_CFG_TARGET_ENDIAN").is_ok_and(|order| order == "big");
    let decode = match big_endian {
        true => i64::from_be_bytes,
        false => i64::from_le_bytes,
    };
    let answer_at = |start: usize| {
        let (tag, rest) = object[start..].split_at_checked(TAG_LENGTH)?;
        let name = str::from_utf8(tag.strip_prefix(TAG.as_bytes())?).ok()?;
        let mut words = rest.as_chunks::<8>().0.iter().copied().map(decode);
        let count = usize::try_from(words.next()? / 8).unwrap_or(0);
        Some((name.trim_end_matches('\0').into(), words.take(count).collect()))
    };
    Answers((0..object.len()).filter_map(answer_at).collect())
}

impl Answers {
    pub fn list(&self, name: &str) -> Result<&[i64]> {
        let answer = self.0.get(name).map(Vec::as_slice);
        answer.ok_or_else(|| format!("{name} was not found in the compiled configuration"))
    }

    pub fn number(&self, name: &str) -> Result<i64> {
        let first = self.list(name)?.first().copied();
        first.ok_or_else(|| format!("{name} has no value"))
    }
}

//! The build options. Each is an environment variable named as its CMake variable is.

use std::env;
use std::path::{Path, PathBuf};

use super::Result;

/// The function groups that an application may link in itself.
const GROUPS: [&str; 5] = ["packets", "time", "errors", "outcomes", "services"];

/// The generation of CORDET C whose API the application was written for.
#[derive(Clone, Copy, PartialEq)]
pub enum Api {
    V1_0,
    V1_2,
    Current,
}

pub struct Settings {
    pub api: Api,
    pub out_dir: PathBuf,
    provided: Vec<String>,
    locking: bool,
    includes: Vec<PathBuf>,
    defines: Vec<String>,
}

/// Reads a variable as a CMake list.
fn list(name: &str) -> Vec<String> {
    println!("cargo::rerun-if-env-changed={name}");
    let value = env::var(name).unwrap_or_default();
    let entries = value.split(';').map(str::trim);
    entries.filter(|e| !e.is_empty()).map(Into::into).collect()
}

impl Settings {
    pub fn from_environment() -> Result<Self> {
        let api = match list("CORDET_API").concat().as_str() {
            "" | "current" => Api::Current,
            "1.2" => Api::V1_2,
            "1.0" => Api::V1_0,
            other => return Err(format!("CORDET_API is '{other}': use current, 1.2 or 1.0")),
        };

        let provided = list("CORDET_APP_PROVIDES").join(" ");
        let provided: Vec<String> = provided.split_whitespace().map(Into::into).collect();
        if let Some(group) = provided.iter().find(|g| !GROUPS.contains(&g.as_str())) {
            let known = GROUPS.join(", ");
            return Err(format!("CORDET_APP_PROVIDES names '{group}': use {known}"));
        }

        let locking = match list("CORDET_LOCKING").concat().to_uppercase().as_str() {
            "" | "0" | "OFF" | "FALSE" | "NO" => false,
            "1" | "ON" | "TRUE" | "YES" => true,
            other => return Err(format!("CORDET_LOCKING is '{other}': use ON or OFF")),
        };

        let mut includes: Vec<PathBuf> = Vec::new();
        for directory in list("CORDET_CONFIG_DIR") {
            if !Path::new(&directory).is_dir() {
                return Err(format!("CORDET_CONFIG_DIR: '{directory}' is no directory"));
            }
            includes.push(directory.into());
        }
        includes.extend(list("CORDET_CONFIG_INCLUDES").into_iter().map(Into::into));

        Ok(Self {
            api,
            out_dir: env::var("OUT_DIR").map_err(|e| e.to_string())?.into(),
            provided,
            locking,
            includes,
            defines: list("CORDET_CONFIG_DEFINES"),
        })
    }

    /// Whether the application links this function group in itself.
    pub fn provides(&self, group: &str) -> bool {
        self.provided.iter().any(|provided| provided == group)
    }

    /// The options as (Rust `cfg`, C macro, whether it is on).
    fn switches(&self) -> Vec<(String, String, bool)> {
        let groups = GROUPS.map(|group| {
            let name = format!("CORDET_APP_PROVIDES_{}", group.to_uppercase());
            (format!("app_{group}"), name, self.provides(group))
        });
        let others = [
            ("api_1_0", self.api == Api::V1_0),
            ("api_1_2", self.api == Api::V1_2),
            ("locking", self.locking),
        ]
        .map(|(cfg, on)| (cfg.into(), format!("CORDET_{}", cfg.to_uppercase()), on));
        groups.into_iter().chain(others).collect()
    }

    pub fn tell_cargo(&self) {
        for (cfg, _, on) in self.switches() {
            println!("cargo::rustc-check-cfg=cfg({cfg})");
            if on {
                println!("cargo::rustc-cfg={cfg}");
            }
        }
        println!("cargo::rustc-check-cfg=cfg(for_size, express)");
        if env::var("OPT_LEVEL").is_ok_and(|level| level == "s" || level == "z") {
            println!("cargo::rustc-cfg=for_size");
        } else if !self.provides("packets") && !self.provides("time") {
            println!("cargo::rustc-cfg=express");
        }
        println!("cargo::rerun-if-changed=src/ffi/glue");
        // A new header there takes the place of a default one.
        for directory in list("CORDET_CONFIG_DIR") {
            println!("cargo::rerun-if-changed={directory}");
        }
    }

    /// The target's C compiler, seeing the headers as the application will.
    pub fn compiler(&self) -> cc::Build {
        let mut build = cc::Build::new();
        // The mission's headers are not ours to warn about, and objects must hold machine code.
        build.warnings(false).flag("-w").flag("-fno-lto");
        build.includes(&self.includes);
        build.includes(["include", "include/config", "src/ffi/glue"]);
        if !self.provides("services") {
            build.include("include/services");
        }
        for (_, name, on) in self.switches() {
            if on {
                build.define(&name, None);
            }
        }
        for define in &self.defines {
            build.flag(format!("-D{}", define.trim_start_matches("-D")));
        }
        build
    }
}

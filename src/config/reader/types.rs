//! The mission's typedefs, its error codes, and the layout of its `CrFwCmpData_t`.

use std::fmt::Write as _;

use super::probe::{Answers, Probe};
use super::settings::Api;
use super::{Result, Settings};

const INTEGERS: &[&str] = &[
    "CrFwAppErrCode_t",
    "CrFwCmdRepIndex_t",
    "CrFwCmdRepKindIndex_t",
    "CrFwCmdRepKindKey_t",
    "CrFwCmdRepType_t",
    "CrFwConfigCheckOutcome_t",
    "CrFwCounterU1_t",
    "CrFwCounterU2_t",
    "CrFwCrc_t",
    "CrFwDestSrc_t",
    "CrFwDiscriminant_t",
    "CrFwExecStepId_t",
    "CrFwGroup_t",
    "CrFwInFactoryPoolIndex_t",
    "CrFwInRegistryCmdRepState_t",
    "CrFwInstanceId_t",
    "CrFwOutFactoryPoolIndex_t",
    "CrFwOutRegistryCmdRepState_t",
    "CrFwOutcome_t",
    "CrFwPcktLength_t",
    "CrFwProgressStepId_t",
    "CrFwRepErrCode_t",
    "CrFwRepInCmdOutcome_t",
    "CrFwSeqCnt_t",
    "CrFwServSubType_t",
    "CrFwServType_t",
    "CrFwTimeCyc_t",
    "CrFwTrackingIndex_t",
    "CrFwTypeId_t",
];

/// A 1.0 configuration has none of these; they are then 32 bits wide.
const INTEGERS_SINCE_1_2: &[&str] = &["CrFwCounterU3_t", "CrFwDestTypeKey_t", "CrFwTypeCnt_t"];

/// Structs of our headers that `sys` mirrors, and checks against their size in C.
const MIRRORED: &[&str] = &[
    "CordetDesc_t",
    "CordetEdge_t",
    "CordetNode_t",
    "CrFwInCmdData_t",
    "CrFwInCmdKindDesc_t",
    "CrFwInManagerData_t",
    "CrFwInRepData_t",
    "CrFwInRepKindDesc_t",
    "CrFwInStreamData_t",
    "CrFwOutCmpData_t",
    "CrFwOutCmpKindDesc_t",
    "CrFwOutManagerData_t",
    "CrFwOutStreamData_t",
];

/// The fields of `CrFwCmpData_t`: C name, Rust name, Rust type, zero value.
const COMPONENT_FIELDS: &[[&str; 4]] = &[
    ["instanceId", "instance_id", "CrFwInstanceId_t", "0"],
    ["typeId", "type_id", "CrFwTypeId_t", "0"],
    ["outcome", "outcome", "CrFwOutcome_t", "0"],
    ["initProc", "init_procedure", "*const ()", "null()"],
    ["resetProc", "reset_procedure", "*const ()", "null()"],
    ["execProc", "execution_procedure", "*const ()", "null()"],
    ["cmpSpecificData", "specific", "*const ()", "null()"],
];

const REPORT_CODES: &[&str] = &[
    "crInLoaderAccFail",
    "crInLoaderCreFail",
    "crInLoaderInvDest",
    "crInLoaderLdFail",
    "crInManagerPcrlFull",
    "crInStreamIllGroup",
    "crInStreamPQFull",
    "crInStreamSCErr",
    "crOutCmpSendPcktInvDest",
    "crOutManagerPoclFull",
    "crOutStreamIllGroup",
    "crOutStreamNoMorePckt",
    "crOutStreamPQFull",
    "CR_FW_ERR_BAD_PCKT",
    "CR_FW_ERR_NO_PCKT",
    "CR_FW_ERR_CMD_DELAYED",
];

const APPLICATION_CODES: &[&str] = &[
    "crIllDiscriminant",
    "crIllInCmdKind",
    "crIllInRepKind",
    "crIllServSubType",
    "crIllServType",
    "crInCmdAllocationFail",
    "crInCmdRelErr",
    "crInManagerIllId",
    "crInRepAllocationFail",
    "crInRepRelErr",
    "crInStreamIllId",
    "crInStreamUndefDest",
    "crNoAppErr",
    "crOutCmpRelErr",
    "crOutManagerIllId",
    "crOutStreamIllId",
    "crOutStreamUndefDest",
    "CR_FW_ERR_BAD_ARGUMENT",
    "CR_FW_ERR_BAD_HANDLE",
    "CR_FW_ERR_NO_TYPE_COUNTER",
];

/// Codes that CORDET C's framework never uses, so that a mission may lack them.
const OPTIONAL_REPORT_CODES: &[(&str, i64)] = &[("psOutFactoryFail", 202)];
const OPTIONAL_APPLICATION_CODES: &[(&str, i64)] = &[
    ("crNotOutStream", 1),
    ("crPcktAllocationFail", 5),
    ("crPcktRelErr", 6),
    ("crNotInStream", 7),
    ("crNotOutCmp", 9),
    ("CrPsEvtIllSevLevel", 128),
    ("crPsEvtIllEvtId", 130),
    ("crPsIllNOf5s8", 131),
    ("CrPsIllRMonParSize", 133),
    ("CrPsIllSIMonParSize", 134),
    ("CrPsIllUIMonParSize", 135),
];

/// The report codes and the application codes that only this API generation has.
fn generation_codes(api: Api) -> [&'static [&'static str]; 2] {
    match api {
        Api::Current => [
            &["crOutFactNoRes", "crOutCmpIllKind", "crOutCmpAllocationFail"],
            &["crIllInCmdLen", "crIllInRepLen"],
        ],
        Api::V1_2 | Api::V1_0 => [&[], &["crOutCmpAllocationFail", "crIllOutCmpKind"]],
    }
}

fn integers(api: Api) -> Vec<&'static str> {
    match api {
        Api::V1_0 => INTEGERS.to_vec(),
        _ => [INTEGERS, INTEGERS_SINCE_1_2].concat(),
    }
}

pub fn ask(probe: &mut Probe, settings: &Settings) {
    let size = |name: &str| format!("sizeof({name})");
    let class = |name: &str| format!("__builtin_classify_type(*({name}*)0)");

    for name in integers(settings.api) {
        probe.numbers(name, &[size(name), format!("({name})-1 < ({name})0")]);
    }
    for name in ["CrFwTime_t", "CrFwTimeStamp_t"] {
        probe.numbers(name, &[size(name), class(name)]);
    }
    for name in MIRRORED.iter().chain(&["CrFwCmpData_t"]) {
        probe.numbers(name, &[size(name), format!("__alignof__({name})")]);
    }
    for [field, ..] in COMPONENT_FIELDS {
        let offset = format!("offsetof(CrFwCmpData_t, {field})");
        probe.numbers(field, &[offset, size(&format!("((CrFwCmpData_t*)0)->{field}"))]);
    }
    let [reports, application] = generation_codes(settings.api);
    for name in [REPORT_CODES, APPLICATION_CODES, reports, application].concat() {
        probe.number(name);
    }
    for (name, fallback) in [OPTIONAL_REPORT_CODES, OPTIONAL_APPLICATION_CODES].concat() {
        probe.optional(name, fallback);
    }
}

fn pair(answers: &Answers, name: &str) -> Result<(i64, i64)> {
    match answers.list(name)? {
        &[first, second] => Ok((first, second)),
        _ => Err(format!("{name} was not read whole")),
    }
}

/// The largest value of one of the mission's integer types.
pub fn largest(answers: &Answers, name: &str) -> Result<i64> {
    let (size, signed) = pair(answers, name)?;
    Ok(i64::MAX >> (63 - (8 * size - signed).min(63)))
}

pub fn emit(answers: &Answers, settings: &Settings) -> Result<String> {
    let mut out = String::new();
    for name in integers(settings.api) {
        let (size, signed) = pair(answers, name)?;
        let sign = if signed == 1 { 'i' } else { 'u' };
        let _ = writeln!(out, "pub type {name} = {sign}{};", size * 8);
    }
    if settings.api == Api::V1_0 {
        for name in INTEGERS_SINCE_1_2 {
            let _ = writeln!(out, "pub type {name} = u32;");
        }
    }
    for name in MIRRORED {
        let size = answers.number(name)?;
        let _ = writeln!(out, "pub const SIZE_OF_{name}: usize = {size};");
    }

    let [reports, application] = generation_codes(settings.api);
    let optional = |codes: &[(&'static str, i64)]| codes.iter().map(|code| code.0).collect();
    let groups: [(&str, [Vec<&str>; 3]); 2] = [
        (
            "CrFwRepErrCode_t",
            [REPORT_CODES.into(), reports.into(), optional(OPTIONAL_REPORT_CODES)],
        ),
        (
            "CrFwAppErrCode_t",
            [APPLICATION_CODES.into(), application.into(), optional(OPTIONAL_APPLICATION_CODES)],
        ),
    ];
    for (of_type, names) in groups {
        for name in names.concat() {
            let value = answers.number(name)?;
            let _ = writeln!(out, "pub const {name}: {of_type} = {value}_i64 as {of_type};");
        }
    }
    Ok(out + &time(answers, settings)? + &component_data(answers)?)
}

fn time(answers: &Answers, settings: &Settings) -> Result<String> {
    // The values of `__builtin_classify_type`.
    const INTEGER: i64 = 1;
    const REAL: i64 = 8;

    let (size, class) = pair(answers, "CrFwTime_t")?;
    let bits = size * 8;
    let (rust, mantissa) = match (class, size) {
        (REAL, 4) => ("f32".into(), 23),
        (REAL, 8) => ("f64".into(), 52),
        (INTEGER, _) => (format!("u{bits}"), 0),
        // The framework alone never reads the clock in seconds.
        _ if settings.provides("time") && settings.provides("services") => ("u64".into(), 0),
        _ => {
            return Err("CrFwTime_t must be float, double or an integer, \
                        unless the application provides both time and services"
                .into());
        }
    };
    let bits = &rust[1..];

    let (stamp_size, stamp_class) = pair(answers, "CrFwTimeStamp_t")?;
    let is_integer = stamp_class == INTEGER;
    let is_converted = !(settings.provides("time") && settings.provides("packets"));
    if is_converted && !is_integer && stamp_size != 6 {
        return Err("CrFwTimeStamp_t must be an integer or a struct of 6 bytes, \
                    unless the application provides both packets and time"
            .into());
    }
    Ok(format!(
        "pub type CrFwTime_t = {rust};\n\
         pub type SecondsBits = u{bits};\n\
         pub const SECONDS_MANTISSA_BITS: u32 = {mantissa};\n\
         pub const TIME_STAMP_SIZE: usize = {stamp_size};\n\
         pub const TIME_STAMP_IS_INTEGER: bool = {is_integer};\n"
    ))
}

/// Mirrors `CrFwCmpData_t`, whose field order and extra fields are the application's choice.
fn component_data(answers: &Answers) -> Result<String> {
    let (size, alignment) = pair(answers, "CrFwCmpData_t")?;
    let mut fields = Vec::new();
    for field in COMPONENT_FIELDS {
        fields.push((pair(answers, field[0])?, field));
    }
    fields.sort();

    let (mut members, mut zeros, mut checks) = (String::new(), String::new(), String::new());
    let mut gap = |members: &mut String, from: i64, to: i64| {
        let _ = write!(members, "gap_{from}_{to}: Cell<[u8; {}]>, ", to - from);
        let _ = write!(zeros, "gap_{from}_{to}: Cell::new([0; {}]), ", to - from);
    };
    let (mut end, mut values) = (0, String::new());
    for ((offset, width), [c_name, name, of_type, zero]) in fields {
        gap(&mut members, end, offset);
        let _ = write!(members, "pub {name}: Cell<{of_type}>, ");
        let _ = write!(values, "{name}: Cell::new({zero}), ");
        let _ = writeln!(
            checks,
            "const _: () = assert!(size_of::<{of_type}>() == {width} \
             && core::mem::offset_of!(ComponentData, {name}) == {offset}, \
             \"CrFwCmpData_t.{c_name} has not the type or the alignment it has in CORDET C\");"
        );
        end = offset + width;
    }
    gap(&mut members, end, size);
    Ok(format!(
        "#[repr(C, align({alignment}))] pub struct ComponentData {{ {members} }}\n\
         impl ComponentData {{ pub const fn new() -> Self {{ Self {{ {zeros}{values} }} }} }}\n\
         {checks}"
    ))
}

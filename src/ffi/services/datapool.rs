//! `DataPool/CrPsDp.h`.

use crate::datapool::bound::{self, Binding};
use crate::datapool::{self, Access, Item, Permission, loading};
use crate::ffi::convert::*;
use crate::framework::{Done, ensure};
use crate::sys::api::datapool::*;
use crate::sys::service_types::{CrPsDpItemSignedness_t, CrPsParId_t};
use crate::sys::variable::{Form, Variable};
use crate::sys::{bytes, error_code};

/// Gives 0 for an unknown id.
fn with_item<R: Default>(id: CrPsParId_t, body: impl FnOnce(&'static Item) -> R) -> R {
    locked(|| datapool::find(id).map_or_else(R::default, body))
}

fn size_if(id: CrPsParId_t, is_wanted: fn(Access) -> bool) -> usize {
    with_item(id, |item| if is_wanted(item.access) { item.value.bytes().len() } else { 0 })
}

fn describe(item: &Item, element_length: Option<&mut usize>, elements: Option<&mut c_uint>) {
    if let Some(length) = element_length {
        *length = item.value.width() as usize;
    }
    if let Some(count) = elements {
        *count = item.value.count() as c_uint;
    }
}

/// # Safety
///
/// The item's variable and its default must be what `CrPsDpItem_t` asks for.
pub unsafe fn binding(item: &CrPsDpItem_t) -> Done<Binding> {
    let (width, form) = required(bound::element_type(item.elementType))?;
    // SAFETY: the caller gives that many elements of that type, which outlive the library.
    let value = required(unsafe {
        Variable::from_c(item.address.cast(), item.nOfElements.max(1), width, form)
    })?;
    // SAFETY: likewise for the default, which is only read.
    let default = unsafe { bytes::from_c(item.defaultValue.cast(), value.bytes().len()) };
    let default = (!default.is_empty()).then_some(default);
    let access = if item.isParameter != 0 { Access::Parameter } else { Access::Variable };
    Ok(Binding { id: item.id, access, value, default, check: item.check })
}

/// Binds a variable of the application's as an item. `item` is copied; the variable is not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrPsDpBind(item: Option<&CrPsDpItem_t>) -> CrFwStatus_t {
    // SAFETY: the caller's promise is the same.
    status(|| bound::bind(1, &|_| unsafe { binding(required(item)?) }).map(drop))
}

/// Gives every item its default value: 0 for the library's. Those that show the state of a
/// service, such as the number of scheduled activities, are left alone. From inside an activity of
/// the Control Framework it only sets the application error code.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpReset() {
    locked(|| match Permission::current() {
        Permission::Everything => datapool::reset(),
        _ => error_code::set(CR_FW_ERR_BAD_ARGUMENT),
    });
}

/// Gives one item its default value. One that shows the state of a service, or that the calling
/// activity may not write, gives crStatusReadOnly.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpResetItem(id: CrPsParId_t) -> CrFwStatus_t {
    status(|| {
        let item = datapool::find(id).ok_or(CrFwStatus_t::crStatusUnknown)?;
        ensure(item.is_resettable && item.is_writable(), CrFwStatus_t::crStatusReadOnly)?;
        item.reset();
        Ok(())
    })
}

/// Sets the loading procedure: `start` runs in CrPsDpLoad, and `step` in each execution until it
/// returns non-zero. Either may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpRegisterLoader(
    start: CrPsDpAction_t,
    step: CrPsDpLoadStep_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| loading::register_loader(start, step, context))
}

/// Sets an action that brings the application's items up to date in each refresh, or with NULL
/// removes it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpRegisterRefresh(
    refresh: CrPsDpAction_t,
    context: *mut c_void,
) -> CrFwStatus_t {
    status(|| {
        loading::register_refresh(refresh, context);
        Ok(())
    })
}

/// Takes the pool from READY to LOADING. Until it is back, services 3, 12 and 20 do not use it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpLoad() -> CrFwStatus_t {
    status(loading::load)
}

/// In LOADING, runs one step of the loading procedure. CrFwExecuteServices calls it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpExecute() {
    locked(loading::execute);
}

/// In READY, reads the debug variables and runs the registered refresh action.
/// CrFwExecuteServices calls it.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpRefresh() -> CrFwStatus_t {
    status(loading::refresh)
}

/// Whether the pool is in READY.
#[unsafe(no_mangle)]
pub extern "C" fn CrPsDpIsReady() -> CrFwBool_t {
    locked(loading::is_ready).into()
}

/// The size of an item in memory, all its elements together, or 0 for an unknown id.
#[unsafe(no_mangle)]
pub extern "C" fn getDpSize(id: CrPsParId_t) -> usize {
    size_if(id, |_| true)
}

/// As getDpSize, but 0 for a variable.
#[unsafe(no_mangle)]
pub extern "C" fn getDpParamSize(id: CrPsParId_t) -> usize {
    size_if(id, |access| access != Access::Variable)
}

/// As getDpSize, but 0 for a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn getDpVarSize(id: CrPsParId_t) -> usize {
    size_if(id, |access| access == Access::Variable)
}

/// The size of one element of an item, or 0 for an unknown id.
#[unsafe(no_mangle)]
pub extern "C" fn getDpSizeElem(id: CrPsParId_t) -> usize {
    with_item(id, |item| item.value.width() as usize)
}

/// Whether an item is unsigned, signed or real. An unknown one counts as unsigned.
#[unsafe(no_mangle)]
pub extern "C" fn getDpItemSignedness(id: CrPsParId_t) -> CrPsDpItemSignedness_t {
    with_item(id, |item| match item.value.form {
        Form::Unsigned => 0,
        Form::Signed | Form::Boolean => 1,
        Form::Real => 2,
    })
}

/// Copies an item to `dest`, in the machine's byte order. Returns its size, or 0 for an unknown
/// id.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getDpValue(id: CrPsParId_t, dest: *mut c_void) -> usize {
    // SAFETY: the caller's promise is the same.
    unsafe { getDpValueEx(id, dest, None, None) }
}

/// As getDpValue, and also gives the size and the number of the elements, where not NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getDpValueEx(
    id: CrPsParId_t,
    dest: *mut c_void,
    pElementLength: Option<&mut usize>,
    pNElements: Option<&mut c_uint>,
) -> usize {
    with_item(id, |item| {
        describe(item, pElementLength, pNElements);
        // SAFETY: the caller gives room for the whole item.
        unsafe { copy_out(dest, item.value.bytes()) }
    })
}

/// As getDpValue, for the first element alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getDpValueElem(id: CrPsParId_t, dest: *mut c_void) -> usize {
    with_item(id, |item| {
        let first = item.value.bytes().get(..item.value.width() as usize).unwrap_or_default();
        // SAFETY: the caller gives room for one element.
        unsafe { copy_out(dest, first) }
    })
}

/// # Safety
///
/// `dest` must be NULL or have room for `value`.
unsafe fn copy_out(dest: *mut c_void, value: &bytes::Bytes) -> usize {
    // SAFETY: as the caller promises.
    let dest = unsafe { bytes::from_c(dest.cast(), value.len()) };
    bytes::copy(dest, value);
    with_argument((!dest.is_empty()).then_some(dest), <[_]>::len)
}

/// Copies `src` to an item, whatever the value. Returns its size, or 0 for an unknown id or an item
/// that the calling activity may not write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn setDpValue(id: CrPsParId_t, src: *const c_void) -> c_int {
    // SAFETY: the caller's promise is the same.
    unsafe { setDpValueEx(id, src, None, None, None) }
}

/// As setDpValue, and also gives the item's address and the size and number of its elements,
/// where not NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn setDpValueEx(
    id: CrPsParId_t,
    src: *const c_void,
    dest: Option<&mut *mut c_void>,
    pElementLength: Option<&mut usize>,
    pNElements: Option<&mut c_uint>,
) -> c_int {
    with_item(id, |item| {
        if !item.is_writable() {
            error_code::set(CR_FW_ERR_BAD_ARGUMENT);
            return 0;
        }
        let value = item.value.bytes();
        describe(item, pElementLength, pNElements);
        if let Some(address) = dest {
            *address = value.as_ptr().cast_mut().cast();
        }
        // SAFETY: the caller gives a whole value, which is only read.
        let source = unsafe { bytes::from_c(src.cast(), value.len()) };
        bytes::copy(value, source);
        with_argument((!source.is_empty()).then_some(source), <[_]>::len) as c_int
    })
}

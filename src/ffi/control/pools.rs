//! Data pools and parameter databases.

use super::{array, with_id};
use crate::control::pool::Pool;
use crate::datapool::Access;
use crate::datapool::bound::Binding;
use crate::ffi::convert::*;
use crate::ffi::services::datapool::binding;
use crate::framework::ensure;
use crate::sys::api::control::CrCtId_t;
use crate::sys::api::datapool::CrPsDpItem_t;
use crate::sys::bytes;
use crate::sys::service_types::CrPsParId_t;

/// # Safety
///
/// `items` must point to `count` items that are what `CrPsDpItem_t` asks for.
unsafe fn add(
    pool: CrCtId_t,
    items: *const CrPsDpItem_t,
    count: c_uint,
    access: Access,
) -> CrFwStatus_t {
    status(|| {
        // SAFETY: as the caller promises.
        let items = unsafe { array(items, count) }?;
        Pool::add(pool, items.len(), &|index| {
            // SAFETY: likewise.
            let item = unsafe { binding(required(items.get(index))?) }?;
            let is_misplaced = item.access == Access::Parameter && access == Access::Variable;
            ensure(!is_misplaced, CrFwStatus_t::crStatusBadArgument)?;
            Ok(Binding { access, ..item })
        })
    })
}

/// Binds variables as CrPsDpBind does, all or none, and makes them a data pool. None may be a
/// parameter. The array is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtAddDataPool(
    pool: CrCtId_t,
    items: *const CrPsDpItem_t,
    nOfItems: c_uint,
) -> CrFwStatus_t {
    // SAFETY: the caller's promise is the same.
    unsafe { add(pool, items, nOfItems, Access::Variable) }
}

/// As CrCtAddDataPool, for a parameter database: each item is a parameter, which ground may set
/// and activities can only read. Data pools and parameter databases share one range of ids.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtAddParDatabase(
    pool: CrCtId_t,
    items: *const CrPsDpItem_t,
    nOfItems: c_uint,
) -> CrFwStatus_t {
    // SAFETY: the caller's promise is the same.
    unsafe { add(pool, items, nOfItems, Access::Parameter) }
}

/// Gives each item of a data pool or a parameter database its default value. Gives
/// crStatusReadOnly if the calling activity may not write them.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtResetPool(pool: CrCtId_t) -> CrFwStatus_t {
    with_id(pool, Pool::reset)
}

/// As CrCtResetPool, for one of its items.
#[unsafe(no_mangle)]
pub extern "C" fn CrCtResetItem(pool: CrCtId_t, item: CrPsParId_t) -> CrFwStatus_t {
    with_id(pool, |pool: &Pool| pool.reset_item(item))
}

/// Copies an item of a data pool or a parameter database to `value`, whose size must be the item's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CrCtReadItem(
    pool: CrCtId_t,
    item: CrPsParId_t,
    value: *mut c_void,
    size: usize,
) -> CrFwStatus_t {
    let size = size.min(isize::MAX as usize);
    // SAFETY: the caller gives room for `size` bytes.
    with_id(pool, |pool: &Pool| pool.read(item, unsafe { bytes::from_c(value.cast(), size) }))
}

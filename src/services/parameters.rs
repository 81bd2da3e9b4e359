//! Service 20, parameter management: ground reads any data pool item, and sets the parameters.

use super::{Call, Count, Installer, Layout, ReportKind, Request, Room, Service};
use crate::datapool::{self, Access, Item, ItemId};
use crate::packet::failure::{VER_ILL_DI_ID, VER_ILL_LEN, VER_ILL_VALUE, VER_READ_ONLY, require};
use crate::packet::{Checked, Failure, Reader};
use crate::sys::Global;

const SERVICE_TYPE: u8 = 20;
const REPORT: u8 = 1;
const VALUES: u8 = 2;
const SET: u8 = 3;

const ID_SIZE: u16 = size_of::<ItemId>() as u16;

static SERVICE: Global<Service<2, 1, 0>> = Global::new(Service {
    number: SERVICE_TYPE,
    requests: [
        Request::new(REPORT, &Layout::List(Count::Word, ID_SIZE), report).using_data_pool(),
        Request::new(SET, &Layout::Custom(read_settings), set).using_data_pool(),
    ],
    reports: [ReportKind::new(VALUES, Count::Word as usize)],
    items: [],
});
static ROOM: Global<Room<2, 1, 0>> = Room::new();
static INSTALLER: Global<Installer> = Installer::new(&SERVICE, &ROOM);

pub fn install() {
    INSTALLER.install();
}

fn find(id: ItemId) -> Checked<&'static Item> {
    datapool::find(id).ok_or(Failure::new(VER_ILL_DI_ID, id))
}

fn report(call: &mut Call) -> Checked {
    let ids = call.data.list(ID_SIZE);
    ids.entries(Reader::u16).try_for_each(|id| find(id).map(drop))?;
    call.reply(VALUES, &|writer| {
        writer.u16((ids.rest().len() / usize::from(ID_SIZE)) as u16);
        for item in ids.entries(Reader::u16).filter_map(datapool::find) {
            item.emit(writer.u16(item.id));
        }
    })
}

/// Gives `visit` each element of each item that a (20,3) sets: its index and its new bits.
fn for_each_element(data: &mut Reader, visit: fn(&Item, usize, u64) -> Checked) -> Checked {
    for _ in 0..usize::from(data.u16()) {
        let item = find(data.u16())?;
        for index in 0..item.value.count() {
            let bits = item.parse_element(data);
            require(!data.is_overrun(), VER_ILL_LEN, 0_u32)?;
            visit(item, index, bits)?;
        }
    }
    require(data.is_at_end(), VER_ILL_LEN, 0_u32)
}

/// An unknown id hides where its value ends. The command is accepted, and its start names the id.
fn read_settings(data: &mut Reader) {
    if for_each_element(data, |_, _, _| Ok(())).is_err_and(|it| it.code() == VER_ILL_DI_ID) {
        data.skip_rest();
    }
}

/// Every value is checked, against the state before the command, before any is set.
fn set(call: &mut Call) -> Checked {
    for_each_element(&mut call.data.clone(), |item, index, bits| {
        require(item.access == Access::Parameter, VER_READ_ONLY, item.id)?;
        require(item.accepts(index, bits), VER_ILL_VALUE, item.id)
    })?;
    for_each_element(&mut call.data, |item, index, bits| {
        item.value.set(index, bits);
        Ok(())
    })
}

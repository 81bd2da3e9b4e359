//! A report on a state machine, for people. Callbacks appear as their numbers.

use core::ffi::CStr;

use heapless::Vec;

use super::check::check;
use super::{INITIAL_EDGE, MAX_NESTING, Sort, fault};
use crate::sys::FwSmDesc_t;
use crate::sys::descriptor::{Descriptor, Edge, Node, Table};
use crate::sys::printer::Printer;

/// Reports on a machine and, if asked to, on those embedded in it, depth first.
pub fn print(out: &Printer, handle: FwSmDesc_t, with_embedded: bool) {
    if with_embedded {
        print_nested(out, handle);
    } else {
        print_one(out, handle);
    }
}

/// The machines from the outermost to the one reported last, each with its state visited last.
/// Recursion would take a frame for each, which at the greatest depth is over 4 KiB on a SPARC.
type Path = Vec<(FwSmDesc_t, u8), { MAX_NESTING as usize }>;

fn print_nested(out: &Printer, mut handle: FwSmDesc_t) {
    let mut path = Path::new();
    while path.push((handle, 0)).is_ok() {
        print_one(out, handle);
        let Some((state, embedded)) = next_embedded(&mut path) else { return };
        out.number(c"\nEmbedded in state ", state);
        out.number(c" at depth ", path.len() as u8);
        out.text(c":\n");
        handle = embedded;
    }
    out.text(c"The machines are nested too deeply.\n");
}

/// Backs out to a machine with a further state that embeds one. Gives that state and its machine.
fn next_embedded(path: &mut Path) -> Option<(u8, FwSmDesc_t)> {
    loop {
        let (handle, visited) = path.last_mut()?;
        let found = handle.machine().and_then(|machine| {
            let mut states = (1..u8::MAX).zip(machine.tables.embedded.iter());
            states.find(|&(id, embedded)| id > *visited && embedded != FwSmDesc_t::NULL)
        });
        if let Some((id, _)) = found {
            *visited = id;
            return found;
        }
        path.pop();
    }
}

fn print_one(out: &Printer, handle: FwSmDesc_t) {
    if let Some(machine) = handle.machine() {
        print_summary(out, machine);
        out.text(c"Initial transition:");
        print_edge(out, machine.edge(INITIAL_EDGE), None);
        for sort in Sort::BOTH {
            for (id, node) in (1..u8::MAX).zip(machine.nodes(sort).iter()) {
                print_node(out, machine, sort, id, node);
            }
        }
    } else if let Some(component) = handle.component() {
        out.number(c"A framework component of type ", component.data.type_id.get() as u32);
        out.number(c", in base state ", component.state.get() as u8);
        out.text(c".\n");
    } else {
        out.text(c"There is no state machine.\n");
    }
}

#[inline(never)]
fn print_summary(out: &Printer, machine: &Descriptor) {
    #[inline(never)]
    fn count<T: Copy>(table: &Table<T>, is_there: impl Fn(&T) -> bool) -> u8 {
        table.iter().filter(is_there).count() as u8
    }

    let tables = &machine.tables;
    let counts = [
        (c" states ", tables.stations.len(), count(&tables.stations, Node::is_added)),
        (c", choices ", tables.branches.len(), count(&tables.branches, Node::is_added)),
        (c", transitions ", tables.edges.len(), count(&tables.edges, |edge| edge.is_added)),
        (c", actions ", tables.actions.len(), count(&tables.actions, |it| it.address() != 0)),
        (c", guards ", tables.guards.len(), count(&tables.guards, |it| it.address() != 0)),
    ];
    out.text(c"Declared:");
    counts.iter().for_each(|&(label, declared, _)| out.number(label, declared));
    print_code(out, c"\nError code: ", machine.error.get());
    out.number(c"\nExecutions: ", machine.executions.get());
    out.number(c", in this state ", machine.executions_in_node.get());
    print_code(out, c"\nCheck: ", check(machine));
    out.text(c"\nConfigured:");
    counts.iter().for_each(|&(label, _, configured)| out.number(label, configured));
    out.number(c", embedded machines ", count(&tables.embedded, |&it| it != FwSmDesc_t::NULL));
    if machine.is_started() {
        out.number(c"\nCurrent state: ", machine.current.get().cast_unsigned());
    } else {
        out.text(c"\nCurrent state: stopped");
    }
    out.text(c"\n");
}

fn print_code(out: &Printer, label: &CStr, code: u8) {
    out.number(label, code);
    out.text(c" (");
    out.text(fault::name(code.into()).unwrap_or(c"a state or choice is unreachable"));
    out.text(c")");
}

fn print_node(out: &Printer, machine: &Descriptor, sort: Sort, id: u8, node: Node) {
    out.number(sort.pick(c"State ", c"Choice "), id);
    if !node.is_added() {
        return out.text(c": missing\n");
    }
    print_callback(out, c", entry action ", node.on_entry);
    print_callback(out, c", do action ", node.on_execute);
    print_callback(out, c", exit action ", node.on_exit);
    if sort == Sort::Station && machine.embedded_in(id.cast_signed()) != FwSmDesc_t::NULL {
        out.text(c", embeds a machine");
    }
    out.text(c"\n");
    for index in node.edge_indexes() {
        out.text(c"  Transition:");
        print_edge(out, machine.edge(index), Some(sort));
    }
}

fn print_edge(out: &Printer, edge: Option<Edge>, source: Option<Sort>) {
    let Some(edge) = edge else { return out.text(c" missing\n") };
    if source == Some(Sort::Station) {
        out.number(c" on trigger ", edge.trigger);
    }
    match edge.destination() {
        Some((Sort::Station, id)) => out.number(c" to state ", id.cast_unsigned()),
        Some((Sort::Branch, id)) => out.number(c" to choice ", id.cast_unsigned()),
        None => out.text(c" to the end"),
    }
    print_callback(out, c", action ", edge.action);
    print_callback(out, c", guard ", edge.guard);
    out.text(c"\n");
}

#[inline(never)]
fn print_callback(out: &Printer, label: &CStr, number: u8) {
    if number != 0 {
        out.number(label, number);
    }
}

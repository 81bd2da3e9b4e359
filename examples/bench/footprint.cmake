# Programs that are linked and never run. Each holds what some calls of the library reach.

set(framework CrFwRegisterClock CrFwRegisterLink CrFwRegisterErrHandler CrFwRegisterInCmd
              CrFwStart CrFwReceive CrFwRunCycle)

# For each part, its installation and the calls through which an application feeds it.
set(verification CrPsVerConfigInit)
set(housekeeping CrPsHkConfigInit CrPsDpBind CrPsHkDefineReport CrPsHkSampleDueGroups)
set(events CrPsEvtConfigInit CrPsEvtDeclare CrPsEvtRaise)
set(schedule CrPsScdConfigInit CrPsScdCreateGroup)
set(monitoring CrPsMonConfigInit CrPsDpBind CrPsConfigGetParMonPr FwPrStart CrPsMonDefineParMon
               CrPsMonSetParMonEnabled)
set(large_packets CrPsLptConfigInit CrPsLptRegisterBuffers CrPsLptStartDownTransfer)
set(test CrPsTstConfigInit)
set(event_action CrPsEvaConfigInit)
set(parameters CrPsParConfigInit CrPsDpBind)
set(control CrCtAddDataPool CrCtAddParDatabase CrCtInitActivity CrCtAddMode CrCtAddManager
            CrCtActivate CrCtRequestMode)

file(CONFIGURE OUTPUT empty_main.c CONTENT "int main(void) { return 0; }\n")
add_custom_target(footprints)

function(add_footprint name)
    add_program(footprint_${name} ${CMAKE_CURRENT_BINARY_DIR}/empty_main.c)
    list(TRANSFORM ARGN PREPEND LINKER:--require-defined=)
    target_link_options(footprint_${name} PRIVATE ${ARGN})
    add_dependencies(footprints footprint_${name})
endfunction()

add_footprint(nothing)
add_footprint(framework ${framework})
set(everything ${framework})
foreach(part verification housekeeping events schedule monitoring large_packets test event_action
             parameters control)
    add_footprint(${part} ${framework} ${${part}})
    list(APPEND everything ${${part}})
endforeach()
add_footprint(everything ${everything})

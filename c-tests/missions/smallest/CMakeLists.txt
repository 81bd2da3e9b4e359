# Queues and lists of one entry, and the figures that lie just outside their ranges.
cmake_minimum_required(VERSION 3.21)
project(smallest C)

set(CORDET_CONFIG_DIR config)
include(../mission.cmake)
add_test_suite(smallest RIG smallest.c)

function(refuse_figure name macro value message)
    add_refusal(${name} "${macro}.*${message}" -DCORDET_CONFIG_DEFINES=${macro}=${value})
endfunction()

refuse_figure(an_empty_in_queue_is_refused CR_FW_INSTREAM_PQSIZE {0} "is 0")
refuse_figure(an_in_queue_of_256_is_refused CR_FW_INSTREAM_PQSIZE {256} "is 256")
refuse_figure(an_out_queue_of_256_is_refused CR_FW_OUTSTREAM_PQSIZE {8,256,8,8} "is 256")
refuse_figure(a_command_list_of_256_is_refused CR_FW_INMANAGER_PCRLSIZE {256,8} "is 256")
refuse_figure(a_report_list_of_256_is_refused CR_FW_OUTMANAGER_POCLSIZE {256} "is 256")
refuse_figure(a_short_list_of_sizes_is_refused CR_FW_INMANAGER_PCRLSIZE {8} "is 0")
refuse_figure(an_id_beyond_the_apid_is_refused CR_FW_HOST_APP_ID 128 "from 1 to 127")
refuse_figure(a_pool_without_room_to_verify_is_refused CR_FW_OUTFACTORY_MAX_NOF_OUTCMP 5 "at least")
add_refusal(a_figure_that_is_no_constant_is_refused "CR_FW_INREGISTRY_N:[0-9]"
            -DCORDET_CONFIG_DEFINES=CR_FW_INREGISTRY_N=many)

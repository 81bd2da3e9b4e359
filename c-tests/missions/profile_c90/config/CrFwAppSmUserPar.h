/* Left over from another mission. Nothing declares these names, and nothing needs them. */
#define CR_FW_APPSM_STARTUP_ESM NULL
#define CR_FW_APPSM_NORMAL_ESM modeMachine
#define CR_FW_APPSM_RESET_ESM makeResetMachine()
#define CR_FW_APPSM_SHUTDOWN_ESM NULL

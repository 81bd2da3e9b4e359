#define SCD_N_TBA 2000
#define SCD_N_SUB_TBS 1
#define SCD_N_GROUP 255

/* As in RTEMS, this header defines what starts the application. */
int main(void) {
    Init(0);
    return 1;
}

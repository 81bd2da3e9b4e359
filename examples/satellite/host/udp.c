/* UDP mode: real time on the loopback address, one packet in each datagram. */
#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <errno.h>
#include <netinet/in.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "host.h"
#include "print.h"

typedef struct {
    int socket;
    struct sockaddr_in ground;
} Radio;

static volatile sig_atomic_t isStopping;

static void stop(int signalNumber) {
    (void)signalNumber;
    isStopping = 1;
}

static long long milliseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000LL + time.tv_nsec / 1000000;
}

static struct sockaddr_in loopback(unsigned short port) {
    return (struct sockaddr_in){
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
}

/* A packet that the system does not take stays with the library, which offers it again. */
static CrFwBool_t transmit(const unsigned char* packet, size_t length, void* context) {
    const Radio* const radio = context;
    return sendto(radio->socket, packet, length, 0, (const struct sockaddr*)&radio->ground,
                  sizeof radio->ground) >= 0;
}

static void receiveUntil(const Radio* radio, long long deadline) {
    static unsigned char datagram[65536];
    struct pollfd waiting = {.fd = radio->socket, .events = POLLIN};
    long long left;
    while (!isStopping && (left = deadline - milliseconds()) > 0) {
        if (poll(&waiting, 1, (int)left) > 0) {
            const ssize_t length = recv(radio->socket, datagram, sizeof datagram, 0);
            if (length >= 0) {
                missionUplink(datagram, (size_t)length);
            }
        }
    }
}

static int serve(Radio* radio, unsigned short commandPort) {
    const CrFwStatus_t status = missionStart(transmit, printError, radio);
    if (status != crStatusOk) {
        fprintf(stderr, "satellite: the mission did not start: status %d\n", (int)status);
        return EXIT_SYSTEM_FAULT;
    }
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    fprintf(stderr, "satellite: commands on 127.0.0.1:%u, reports to 127.0.0.1:%u\n", commandPort,
            ntohs(radio->ground.sin_port));

    /* Each deadline follows from the last, so that the on-board clock does not drift. */
    for (long long deadline = milliseconds(); !isStopping;) {
        deadline += CYCLE_MILLISECONDS;
        receiveUntil(radio, deadline);
        missionCycle();
    }
    return EXIT_DONE;
}

int serveUdp(unsigned short commandPort, unsigned short reportPort) {
    const struct sockaddr_in own = loopback(commandPort);
    Radio radio = {.socket = socket(AF_INET, SOCK_DGRAM, 0), .ground = loopback(reportPort)};
    int exitStatus = EXIT_SYSTEM_FAULT;

    if (radio.socket < 0) {
        perror("satellite: cannot open a UDP socket");
        return exitStatus;
    }
    if (bind(radio.socket, (const struct sockaddr*)&own, sizeof own) == 0) {
        exitStatus = serve(&radio, commandPort);
    } else {
        fprintf(stderr, "satellite: cannot take commands on port %u: %s\n", commandPort,
                strerror(errno));
    }
    close(radio.socket);
    return exitStatus;
}

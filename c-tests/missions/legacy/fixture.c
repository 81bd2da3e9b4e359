#include "fixture.h"

#include <string.h>

FwSmDesc_t inStream, inLoader, inManager, outStream, outManager;

void powerOn(void) {
    for (int call = 0; call < CALLS; call++) {
        app.result[call] = call != REPEAT;
    }
    app.inManager = app.outManager = -1;
    app.linkAnswer = 1;
}

FwSmDesc_t bringUp(FwSmDesc_t component) {
    FwSmStart(component);
    CrFwCmpInit(component);
    CrFwCmpReset(component);
    CHECK(CrFwCmpIsInConfigured(component));
    return component;
}

void startUp(void) {
    powerOn();
    bringUp(CrFwInFactoryMake());
    bringUp(CrFwOutFactoryMake());
    bringUp(CrFwInRegistryMake());
    bringUp(CrFwOutRegistryMake());
    bringUp(CrFwOutLoaderMake());
    for (CrFwInstanceId_t id = 2; id-- > 0;) {
        inStream = bringUp(CrFwInStreamMake(id));
        inManager = bringUp(CrFwInManagerMake(id));
        outStream = bringUp(CrFwOutStreamMake(id));
        outManager = bringUp(CrFwOutManagerMake(id));
    }
    inLoader = bringUp(CrFwInLoaderMake());
    CrFwInLoaderSetInStream(inStream);
    forgetNotes();
    CHECK_CODE(crNoAppErr);
}

CrFwPckt_t packetOf(unsigned direction, unsigned type, unsigned subtype, unsigned discriminant) {
    const unsigned char header[AT_DATA] = {[AT_LENGTH] = AT_DATA,
                                           [AT_DIRECTION] = direction,
                                           [AT_TYPE] = type,
                                           [AT_SUBTYPE] = subtype,
                                           [AT_DISCRIMINANT] = discriminant,
                                           [AT_SOURCE] = GROUND,
                                           [AT_DESTINATION] = HOST,
                                           [AT_ACKS] = ALL_ACKS,
                                           [AT_ID] = 77};
    CrFwPckt_t packet = CrFwPcktMake(AT_DATA);
    CHECK(packet != NULL);
    return memcpy(packet, header, sizeof header);
}

void arrive(CrFwPckt_t packet) {
    CrFwPcktSetCrc(packet, CrFwPcktComputeCrc(packet));
    app.waiting[app.arrived++ % PACKETS] = packet;
}

void uplink(CrFwPckt_t packet) {
    arrive(packet);
    CrFwInStreamPcktAvail(inStream);
    CrFwCmpExecute(inLoader);
}

FwSmDesc_t notedCommand(unsigned id) {
    CrFwPckt_t packet = packetOf(crCmdType, 8, 1, 0);
    packet[AT_ID] = id;
    packet[AT_ACKS] = 0;
    FwSmDesc_t command = CrFwInFactoryMakeInCmd(packet);
    CHECK(command != NULL);
    return command;
}

FwSmDesc_t outgoing(unsigned type, unsigned subtype, unsigned discriminant, unsigned destination) {
    FwSmDesc_t component = CrFwOutFactoryMakeOutCmp(type, subtype, discriminant, 0);
    CHECK(component != NULL);
    CrFwOutCmpSetDest(component, destination);
    return component;
}

void downlink(FwSmDesc_t component) {
    CHECK(CrFwOutLoaderLoad(component));
    CrFwCmpExecute(outManager);
}

void forgetNotes(void) {
    memset(app.notes, 0, sizeof app.notes);
    app.noted = 0;
}

void checkNotes(Place place, const Note* expected) {
    for (const Note* actual = app.notes;; actual++, expected++) {
        checkEqual(place, "the call", actual->call, expected->call);
        if (expected->call == NOTHING) {
            break;
        }
        for (size_t i = 0; i < COUNT_OF(actual->arguments); i++) {
            checkEqual(place, "an argument", actual->arguments[i], expected->arguments[i]);
        }
    }
    forgetNotes();
}

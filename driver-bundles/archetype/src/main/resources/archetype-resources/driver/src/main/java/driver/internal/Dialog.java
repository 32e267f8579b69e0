package ${package}.driver.internal;

import org.cellwright.driver.Wire;

/** Exchanges with the controller. What may be sent twice, and what only once, is settled here. */
record Dialog(Wire wire) {

    /** Not {@code ID}, which would wipe the sign of a restart. */
    void probe() {
        wire.ask(Command.status(1).bytes(), in -> in.until('\r'));
    }

    /** For what may safely be sent twice. */
    <T> T ask(Request<T> query) {
        return wire.ask(query.bytes(), query::read);
    }

    /** For what moves or changes something: the guards are asked, and it is never repeated. */
    void act(Request<Verdict> order) {
        wire.act(order.bytes(), order::read).refusal().ifPresent(refusal -> {
            wire.notActed();
            throw refusal.at(order.text());
        });
    }

    /** For what has no reply and starts nothing. */
    void tell(byte[] command) {
        wire.send(command);
    }
}

package org.cellwright.support.internal.axis;

import java.util.List;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisProcedure;
import org.cellwright.driver.Look;

/** Has the controller start what a checked run asks for next. */
record Start(AxisController controller, AxisReader reader) {
    /** Returns the legs to follow; none if the request is already fulfilled. */
    List<Leg> send(Run run) {
        Request request = run.request();
        if (request instanceof Request.SetPosition set) {
            controller.setPosition(set.axis().channel(), set.axis().counterFor(set.position()));
            reader.read(run.channels(), Look.FULL);
            return List.of();
        }
        if (request instanceof Request.Home home) {
            return procedure(request, controller.home(home.axis().channel()));
        }
        if (request instanceof Request.Procedure own) {
            boolean all = own.procedure().kind() == AxisProcedure.Kind.HOMES_ALL;
            return procedure(
                    request,
                    own.procedure()
                            .start()
                            .applyAsDouble(all ? 0 : run.channels().iterator().next()));
        }
        // It may have waited its turn since it was checked.
        request.axes().forEach(Axis::checkStillHomed);
        if (request instanceof Request.Endless endless) {
            Axis axis = endless.axis();
            controller.runEndlessly(axis.channel(), axis.settings().scale().distanceToSteps(endless.velocity()));
            return List.of(Leg.endless(axis, endless.velocity(), System.nanoTime()));
        }
        return run.nextStage().map(this::stage).orElse(List.of());
    }

    private static List<Leg> procedure(Request request, double speed) {
        long now = System.nanoTime();
        return request.axes().stream()
                .map(axis -> Leg.procedure(axis, request.kind() == Operation.Kind.HOME, speed, now))
                .toList();
    }

    private List<Leg> stage(Stage stage) {
        reader.offered()
                .forEach(axis ->
                        axis.usualStepSpeed().ifPresent(speed -> controller.expectSpeed(axis.channel(), speed)));
        stage.start().accept(controller);
        long now = System.nanoTime();
        double longest = stage.targets().stream()
                .flatMapToDouble(target -> Leg.seconds(reader.axis(target.channel()), target).stream())
                .reduce(
                        Math.max(
                                stage.seconds(),
                                (double) controller.longestMove().toMillis() / 1000),
                        Math::max);
        return stage.targets().stream()
                .map(target -> Leg.move(reader.axis(target.channel()), target, now, longest))
                .toList();
    }
}

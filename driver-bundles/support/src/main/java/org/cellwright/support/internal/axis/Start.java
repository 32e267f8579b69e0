package org.cellwright.support.internal.axis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisProcedure;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.line.Session;

/** Has the controller start what a checked run asks for next. */
record Start(Session session, AxisController controller, AxisReader reader) {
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
        long begun = System.nanoTime();
        stage.start().accept(controller);
        long now = System.nanoTime();
        double longest = stage.targets().stream()
                .flatMapToDouble(target -> Leg.seconds(reader.axis(target.channel()), target).stream())
                .reduce(
                        Math.max(
                                stage.seconds(),
                                (double) controller.longestMove().toMillis() / 1000),
                        Math::max);
        // A controller sends nothing for a move of no length.
        long sent = session.lastActArrives() - begun > 0 ? session.lastActArrives() : now;
        List<Optional<Forecast>> forecasts =
                stage.targets().stream().map(target -> forecast(target, sent)).toList();
        if (stage.targets().stream().noneMatch(Target::relative)
                && forecasts.stream().allMatch(Optional::isPresent)) {
            forecasts.stream()
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingLong(forecast -> forecast.end() - now))
                    .ifPresent(Forecast::learnFromIt);
        }
        List<Leg> legs = new ArrayList<>();
        for (Target target : stage.targets()) {
            legs.add(Leg.move(reader.axis(target.channel()), target, now, longest, forecasts.get(legs.size())));
        }
        return legs;
    }

    private Optional<Forecast> forecast(Target target, long sent) {
        Axis axis = reader.axis(target.channel());
        OptionalLong from =
                target.relative() ? OptionalLong.of(0) : axis.reading().position();
        OptionalDouble speed = Leg.speed(axis, target);
        if (controller.reportsByItself() || from.isEmpty() || speed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Forecast(
                axis.lag(speed.getAsDouble()),
                sent,
                Math.abs(target.steps() - from.getAsLong()),
                speed.getAsDouble(),
                PollPlan.period(session.roundTrip())));
    }
}

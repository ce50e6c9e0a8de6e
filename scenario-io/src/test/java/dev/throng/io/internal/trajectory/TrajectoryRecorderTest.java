package dev.throng.io.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.Agent;
import dev.throng.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TrajectoryRecorderTest {
    private final List<Long> written = new ArrayList<>();
    private boolean closed;

    @Test
    void aSlowWriterLosesNoFrame() throws IOException {
        record(200, Long.MAX_VALUE);
        assertThat(written).isEqualTo(LongStream.range(0, 200).boxed().toList());
        assertThat(closed).isTrue();
    }

    @Test
    void aFailureStopsTheRunAndNamesTheFile() {
        assertThatThrownBy(() -> record(Integer.MAX_VALUE, 20))
                .hasMessage("cannot write tracks.csv: No space left on device")
                .hasNoSuppressedExceptions();
        assertThat(written).hasSize(20);
        assertThat(closed).isTrue();
    }

    @Test
    void aFailureInTheLastFrameIsReportedToo() {
        assertThatThrownBy(() -> record(5, 4)).hasMessageContaining("No space left on device");
    }

    private void record(int frames, long failing) throws IOException {
        TrajectoryWriter writer = new TrajectoryWriter() {
            @Override
            public void write(Frame frame) throws IOException {
                if (frame.number() == failing) {
                    throw new IOException("No space left on device");
                }
                LockSupport.parkNanos(200_000);
                written.add(frame.number());
            }

            @Override
            public void close() {
                closed = true;
            }
        };
        try (Simulation simulation = Simulation.builder().threads(1).build()) {
            simulation.add(Agent.at(1, 2));
            TrackInfo info =
                    RunInfo.of(simulation, Channel.MOTION, simulation.world().timeStep());
            try (var recorder = new TrajectoryRecorder(Path.of("tracks.csv"), simulation.world(), info, writer)) {
                for (int frame = 0; frame < frames; frame++) {
                    recorder.observe();
                    simulation.step();
                }
            }
        }
    }
}

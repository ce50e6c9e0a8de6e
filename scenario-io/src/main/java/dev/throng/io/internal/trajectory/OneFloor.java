package dev.throng.io.internal.trajectory;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Those people of a trajectory who are on one floor. It does not own its source. */
public final class OneFloor implements FrameSource {
    /** Far less than the headroom between floors, and far more than a recording's rounding. */
    private static final double SAME_HEIGHT = 0.5;

    private final FrameSource source;
    private final Plan.Floor floor;
    private final IndexedPointInAreaLocator outline;
    private final TrackInfo info;
    private final Frame kept;
    private int[] indices = new int[0];

    /** {@code file} names the source in messages. */
    public OneFloor(FrameSource source, String name, Path file) {
        this.source = source;
        List<Plan.Floor> floors = source.info().plan().floors();
        floor = floors.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        0,
                        "there is no floor named " + Problems.quote(name)
                                + Words.suggest(
                                        name,
                                        floors.stream().map(Plan.Floor::name).toList())));
        outline = new IndexedPointInAreaLocator(floor.outline());
        info = new TrackInfo(
                source.info().interval(), source.info().channels(), new Plan(List.of(floor), List.of(), null));
        kept = new Frame(info.channels());
    }

    @Override
    public TrackInfo info() {
        return info;
    }

    @Override
    public @Nullable Frame next() throws IOException {
        Frame all = source.next();
        if (all == null) {
            return null;
        }
        if (indices.length < all.count()) {
            indices = new int[all.ids().length];
        }
        int count = 0;
        for (int i = 0; i < all.count(); i++) {
            if (Math.abs(all.z(i) - floor.plane().at(all.x(i), all.y(i))) < SAME_HEIGHT
                    && outline.locate(new Coordinate(all.x(i), all.y(i))) != Location.EXTERIOR) {
                indices[count++] = i;
            }
        }
        kept.reset(all.number(), all.time(), count);
        for (int i = 0; i < count; i++) {
            kept.ids()[i] = all.id(indices[i]);
        }
        for (Channel channel : info.channels()) {
            double[] from = all.values(channel);
            double[] to = kept.values(channel);
            for (int i = 0; i < count; i++) {
                to[i] = from[indices[i]];
            }
        }
        return kept;
    }
}

package dev.termgfx.detect;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.WindowSize;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that was asked and heard, from which the capabilities follow. */
final class Evidence {
    static final WindowSize NO_SIZE = new WindowSize(new GridSize(0, 0), new PixelSize(0, 0));

    final Environment environment;
    final WindowSize size;

    /** The replies of whatever is at the other end of the tty. */
    final Replies near = new Replies();

    /** The replies that came back through tmux's passthrough. */
    final Replies far = new Replies();

    final Set<KittyProbe> probesSent = new HashSet<>();
    final Set<KittyProbe> offersTaken = new HashSet<>();

    @Nullable
    TmuxClient tmux;

    /** Whether the first round was sent. */
    boolean asked;

    /** Whether the second round's sentinel came, after which silence on one of its queries is an answer. */
    boolean secondRoundAnswered;

    /** The number of tmux wrappers around the second round. */
    int wrappers;

    /** Why nothing was asked, as a sentence for the user; empty if the caller chose not to. */
    String obstacle = "";

    Evidence(Environment environment, WindowSize size) {
        this.environment = environment;
        this.size = size;
    }

    boolean isSilent() {
        return asked && !near.isAnswered() && Identities.fromReplies(near) == null && !near.hasKitty();
    }

    Capabilities conclude() {
        var route = new Route(this);
        var facts = new Findings();
        route.describe(facts);
        new GraphicsFacts(this, route, facts).find();
        new WindowFacts(this, route, facts).find();
        new ProtocolChoice(this, route, facts).choose();
        return new Capabilities(facts);
    }
}

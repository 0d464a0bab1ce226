package dev.termgfx.iterm2;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.ParseListener;
import dev.termgfx.core.internal.Base64Reader;
import dev.termgfx.core.internal.ByteAccumulator;

/** A file whose base64 is arriving. Once it is abandoned, the rest of it is dropped without further faults. */
final class IncomingFile {
    /** The declared size is believed, and allocated in one go, once this fraction of it has really come. */
    private static final int TRUST_DIVISOR = 64;

    private static final int SLICE = 64 * 1024;

    private final ParseListener<Iterm2Command> listener;
    private final Limits limits;
    private final long offset;
    private final FileArguments arguments;
    private final ByteAccumulator content = new ByteAccumulator();
    private final Base64Reader base64 = new Base64Reader(content);
    private boolean abandoned;

    IncomingFile(String argumentList, long offset, Limits limits, ParseListener<Iterm2Command> listener) {
        this.listener = listener;
        this.limits = limits;
        this.offset = offset;
        this.arguments = ArgumentReader.read(argumentList, this::error, this::warning);
    }

    void data(byte[] bytes, int start, int length) {
        for (int done = 0; done < length && !abandoned; done += SLICE) {
            base64.feed(bytes, start + done, Math.min(SLICE, length - done));
            checkLimit();
            long declared = arguments.size();
            if (content.size() < declared
                    && content.size() > declared / TRUST_DIVISOR
                    && declared < Integer.MAX_VALUE / 2
                    && limits.allows(Limit.PAYLOAD_BYTES, declared)) {
                content.reserve((int) declared - content.size());
            }
        }
    }

    private void checkLimit() {
        if (!limits.allows(Limit.PAYLOAD_BYTES, content.size())) {
            fail("file is too large: " + limits.refusal(Limit.PAYLOAD_BYTES, limits.get(Limit.PAYLOAD_BYTES) + 1));
        }
    }

    void complete(int maxPartSequenceBytes, Terminator terminator) {
        if (abandoned) {
            return;
        }
        boolean wellFormed = base64.finish();
        checkLimit();
        if (!wellFormed) {
            fail("file's content is not base64");
        } else if (arguments.inline() && content.size() == 0) {
            fail("inline file is empty");
        }
        if (abandoned) {
            return;
        }
        if (arguments.size() != FileArguments.NO_SIZE && arguments.size() != content.size()) {
            warning("size is " + arguments.size() + ", but the file has " + content.size() + " bytes");
        }
        listener.parsed(new FileTransfer(content.take(), arguments, maxPartSequenceBytes, terminator), offset);
    }

    void fail(String message) {
        if (!abandoned) {
            error(message);
            abandon();
        }
    }

    void abandon() {
        abandoned = true;
        content.release();
    }

    private void error(String message) {
        listener.fault(Fault.error(offset, message));
    }

    private void warning(String message) {
        listener.fault(Fault.warning(offset, message));
    }
}

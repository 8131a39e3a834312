package org.waylight.engine.map;

/** Something the user gave cannot be used. The message is written for them: it names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same error, with the file, row or key in which it was found put before its message. */
    public InputException in(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}

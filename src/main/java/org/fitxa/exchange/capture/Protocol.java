package org.fitxa.exchange.capture;

/** How a source is spoken to. */
public enum Protocol {
    SRU_1_1("1.1"),
    SRU_1_2("1.2"),
    SRU_2_0("2.0"),
    Z39_50("");

    private final String sruVersion;

    Protocol(String sruVersion) {
        this.sruVersion = sruVersion;
    }

    String sruVersion() {
        return sruVersion;
    }

    public boolean isSru() {
        return this != Z39_50;
    }

    public String label() {
        return isSru() ? "SRU " + sruVersion : "Z39.50";
    }
}

package org.fitxa.exchange.protocol;

import org.fitxa.catalogue.Folding;

/** What SRU answers to a request that it cannot carry out. The numbers and names are those of its standard list. */
final class Diagnostic extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;

    enum Code {
        UNAVAILABLE(2, "System temporarily unavailable"),
        OPERATION(4, "Unsupported operation"),
        VERSION(5, "Unsupported version"),
        PARAMETER_VALUE(6, "Unsupported parameter value"),
        MISSING_PARAMETER(7, "Mandatory parameter not supplied"),
        PARAMETER(8, "Unsupported parameter"),
        SYNTAX(10, "Query syntax error"),
        TOO_LONG(12, "Too many characters in query"),
        PARENTHESES(13, "Invalid or unsupported use of parentheses"),
        QUOTES(14, "Invalid or unsupported use of quotes"),
        CONTEXT_SET(15, "Unsupported context set"),
        INDEX(16, "Unsupported index"),
        RELATION(19, "Unsupported relation"),
        RELATION_MODIFIER(20, "Unsupported relation modifier"),
        EMPTY_TERM(27, "Empty term unsupported"),
        MASKING(28, "Masking character not supported"),
        ANCHORING(31, "Anchoring character not supported"),
        TERM_FORMAT(36, "Term in invalid format for index or relation"),
        TOO_MANY_OPERATORS(38, "Too many boolean operators in query"),
        PROXIMITY(39, "Proximity not supported"),
        BOOLEAN_MODIFIER(46, "Unsupported boolean modifier"),
        CANNOT_PROCESS(47, "Cannot process query; reason unknown"),
        FIRST_RECORD(61, "First record position out of range"),
        SCHEMA(66, "Unknown schema for retrieval"),
        PACKING(71, "Unsupported record packing"),
        XPATH(72, "XPath retrieval unsupported"),
        SORT(80, "Sort not supported"),
        STYLESHEET(110, "Stylesheets not supported");

        private final int number;
        private final String message;

        Code(int number, String message) {
            this.number = number;
            this.message = message;
        }
    }

    Diagnostic(Code code, Object details) {
        super(Folding.cut(details.toString(), 200), null, false, false);
        this.code = code;
    }

    Xml in(String namespace) {
        return new Xml()
                .open("diagnostic", "xmlns", namespace)
                .element("uri", "info:srw/diagnostic/1/" + code.number)
                .element("details", String.valueOf(getMessage()))
                .element("message", code.message);
    }
}

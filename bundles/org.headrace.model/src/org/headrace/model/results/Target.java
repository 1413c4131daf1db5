package org.headrace.model.results;

/** What a result belongs to. */
public enum Target {
    /** One value for each node. */
    NODE,
    /** One value for each link. */
    LINK,
    /** One value for the whole scheme. */
    NETWORK
}

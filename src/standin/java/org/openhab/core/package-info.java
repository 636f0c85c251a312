/**
 * The API test double for the part of openHAB core that the binding uses, so that the project builds from Maven Central
 * alone. It is not openHAB, and it is in neither the bundle nor the command line's jar.
 * <p>
 * Types and members have the signatures of core 4.3 and 5.x; what differs between the two is left out. Behaviour goes
 * only as far as the tests and the demo need. Where it differs from real core ({@code -Popenhab}), the double is wrong.
 * <p>
 * Most interfaces have fewer methods than the real ones. A class that implements {@code ThingHandlerCallback},
 * {@code ThingRegistry} or {@code DiscoveryListener} does not compile against real core: use a mock or a proxy.
 */
package org.openhab.core;

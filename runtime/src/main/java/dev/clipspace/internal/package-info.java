/** What generated code calls. A program has no use for it. */
package dev.clipspace.internal;

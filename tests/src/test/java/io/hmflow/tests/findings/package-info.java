/** What {@code check} finds, and how it says so. */
package io.hmflow.tests.findings;

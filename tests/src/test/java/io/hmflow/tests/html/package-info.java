/** The HTML report: as a file, and, under the {@code browser} profile, in headless Chromium. */
package io.hmflow.tests.html;

/** Finding modules, analysing them apart, and storing their summaries. */
package io.hmflow.tests.modules;

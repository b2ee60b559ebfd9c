/** What the end-to-end tests share. */
package io.hmflow.tests;

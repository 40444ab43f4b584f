/** Settings, declared once as an annotated record, from which forms, help and checks derive. */
package org.chalut.api.setting;

package org.playcount.ia;

import com.google.inject.Injector;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;

/** Sets the language up without the extension registry, which makes it the same inside and outside Eclipse. */
public class IaStandaloneSetup extends IaStandaloneSetupGenerated {
    private static final class Shared {
        static final Injector INJECTOR = create();

        private static Injector create() {
            Logger log = Logger.getRootLogger();
            // With no appender, Xtext's first debug line makes log4j complain on the console.
            if (!log.getAllAppenders().hasMoreElements()) {
                log.setLevel(Level.ERROR);
            }
            return new IaStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
    }

    /** Created on first use, which takes a noticeable moment. */
    public static Injector injector() {
        return Shared.INJECTOR;
    }
}

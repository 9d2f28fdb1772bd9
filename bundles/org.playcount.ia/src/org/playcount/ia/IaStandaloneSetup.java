package org.playcount.ia;

import com.google.inject.Injector;

/** Sets the language up without the extension registry, which makes it the same inside and outside Eclipse. */
public class IaStandaloneSetup extends IaStandaloneSetupGenerated {
    private static final class Shared {
        static final Injector INJECTOR = new IaStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** Created on first use, which takes a noticeable moment. */
    public static Injector injector() {
        return Shared.INJECTOR;
    }
}

package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.stream.Stream;

import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** A key and a certificate that exist only in this process. Java has no API that writes one, hence the DER. */
@NonNullByDefault
public final class SelfSigned {
    private static final int INTEGER = 0x02;
    private static final int BIT_STRING = 0x03;
    private static final int UTF8_STRING = 0x0C;
    private static final int UTC_TIME = 0x17;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final Bytes ECDSA_WITH_SHA256 = der(SEQUENCE, Bytes.fromHex("06 08 2A 86 48 CE 3D 04 03 02"));
    private static final Bytes COMMON_NAME = Bytes.fromHex("06 03 55 04 03");

    private final SSLContext context;

    public SelfSigned() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            KeyPair keys = generator.generateKeyPair();
            char[] noPassword = {};
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, noPassword);
            store.setKeyEntry("display", keys.getPrivate(), noPassword, new Certificate[] { certificate(keys) });
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(store, noPassword);
            context = SSLContext.getInstance("TLS");
            context.init(managers.getKeyManagers(), null, null);
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("This Java cannot make a key for TLS", e);
        }
    }

    public SSLEngine serverEngine() {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(false);
        return engine;
    }

    /** Version 1 of RFC 5280, section 4.1. */
    private static Certificate certificate(KeyPair keys) throws GeneralSecurityException {
        Bytes name = der(SEQUENCE,
                der(SET, der(SEQUENCE, COMMON_NAME, der(UTF8_STRING, Bytes.ascii("Simulated display")))));
        Bytes validity = der(SEQUENCE, der(UTC_TIME, Bytes.ascii("200101000000Z")),
                der(UTC_TIME, Bytes.ascii("491231235959Z")));
        Bytes body = der(SEQUENCE, der(INTEGER, Bytes.of(1)), ECDSA_WITH_SHA256, name, validity, name,
                Bytes.copyOf(keys.getPublic().getEncoded()));
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(keys.getPrivate());
        signature.update(body.toArray());
        Bytes signed = der(SEQUENCE, body, ECDSA_WITH_SHA256,
                der(BIT_STRING, Bytes.of(0), Bytes.copyOf(signature.sign())));
        return CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(signed.toArray()));
    }

    private static Bytes der(int tag, Bytes... parts) {
        Bytes content = Stream.of(parts).reduce(Bytes.EMPTY, Bytes::plus);
        int size = content.size();
        Bytes length = size < 0x80 ? Bytes.of(size)
                : size < 0x100 ? Bytes.of(0x81, size) : Bytes.of(0x82, size >> 8, size & 0xFF);
        return Bytes.of(tag).plus(length).plus(content);
    }
}

package dev.cleanshop.labs.compare.servers;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback, which a scenario can take down and bring back. */
public final class MailServer implements AutoCloseable {

  public static final String HOST = "127.0.0.1";

  private final Set<String> confirmed = ConcurrentHashMap.newKeySet();
  private final Set<String> recipients = ConcurrentHashMap.newKeySet();
  private SMTPServer server = listenOn(0);
  private final int port = server.getPortAllocated();

  public int port() {
    return port;
  }

  public void goDown() {
    server.stop();
  }

  public void comeBack() {
    server = listenOn(port);
  }

  public boolean hasMailFor(String email) {
    return recipients.contains(email);
  }

  /** Whether this address has been sent a mail whose subject says that an order is confirmed. */
  public boolean hasConfirmationFor(String email) {
    return confirmed.contains(email);
  }

  @Override
  public void close() {
    server.stop();
  }

  private void receive(String recipient, byte[] content) {
    recipients.add(recipient);
    try {
      var mail =
          new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(content));
      if (String.valueOf(mail.getSubject()).contains("confirmed")) confirmed.add(recipient);
    } catch (MessagingException e) {
      throw new IllegalStateException("A mail cannot be read", e);
    }
  }

  private SMTPServer listenOn(int port) {
    SMTPServer started =
        SMTPServer.port(port)
            .bindAddress(InetAddress.getLoopbackAddress())
            .hostName("localhost")
            .messageHandler((session, sender, recipient, content) -> receive(recipient, content))
            .build();
    started.start();
    return started;
  }
}

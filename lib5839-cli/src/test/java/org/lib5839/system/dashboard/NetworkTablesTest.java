package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msgpack.value.ArrayValue;
import org.msgpack.value.ValueFactory;

/** The protocol, by WPILib's specification. The browser tests add a client from elsewhere. */
class NetworkTablesTest {
  private static final String VERSION_4_0 = "networktables.first.wpi.edu";
  private static final String CLOCK_ONLY = "rtt.networktables.first.wpi.edu";

  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    served = new Served(folder);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void agreesOnTheNewestProtocolAndAnswersClocksAndPings() throws Exception {
    for (List<String> offer :
        List.of(List.of(VERSION_4_0, TestSocket.NT), List.of(VERSION_4_0), List.of(CLOCK_ONLY))) {
      try (TestSocket client =
          new TestSocket(
              served.dashboard.networkTablesPort(), "/nt/test", offer.toArray(String[]::new))) {
        assertThat(client.socket.getSubprotocol()).isEqualTo(offer.get(offer.size() - 1));
        client.send(-1, 0, 2, ValueFactory.newInteger(1234));
        ArrayValue answer = client.updatesOf(-1, 1).get(0);
        assertThat(answer.get(1).asIntegerValue().asLong()).isPositive();
        assertThat(answer.get(3).asIntegerValue().asInt()).isEqualTo(1234);
        client.socket.sendPing(ByteBuffer.allocate(1)).join();
        Served.await(() -> client.ponged);
      }
    }
  }

  @Test
  void sendsPosesAsStructsWithTheirSchemas() throws Exception {
    try (TestSocket client = TestSocket.tables(served, "")) {
      client.call(
          "subscribe", "'topics':['/Robot/Size','/.schema'],'subuid':1,'options':{'prefix':true}");
      JsonNode size = client.await("announce", "/Robot/Size");
      JsonNode schema = client.await("announce", "/.schema/struct:Translation2d");

      assertThat(size.path("type").asText()).isEqualTo("struct:Translation2d");
      assertThat(bytesOf(client, schema)).asString().isEqualTo("double x;double y");
      assertThat(ByteBuffer.wrap(bytesOf(client, size)).order(ByteOrder.LITTLE_ENDIAN).getDouble(8))
          .isCloseTo(inches(15).meters(), within(1e-12));
      assertThat(client.find("announce", "/Robot/Mode")).isEmpty();
    }
  }

  @Test
  void honoursTheOptionsOfASubscription() throws Exception {
    String busy = "/Robot/Pose";
    try (TestSocket all = TestSocket.tables(served, "");
        TestSocket seldom = TestSocket.tables(served, "");
        TestSocket names = TestSocket.tables(served, "")) {
      seldom.call("subscribe", "'topics':['" + busy + "'],'subuid':1,'options':{'periodic':60}");
      names.call(
          "subscribe", "'topics':[''],'subuid':1,'options':{'prefix':true,'topicsonly':true}");
      all.call("subscribe", "'topics':['" + busy + "'],'subuid':1,'options':{'all':true}");
      long id = names.await("announce", busy).path("id").asLong();

      List<Long> times =
          all.updatesOf(id, 20).stream()
              .map(update -> update.get(1).asIntegerValue().asLong())
              .toList();
      assertThat(times)
          .isSorted()
          .doesNotHaveDuplicates()
          .anyMatch(time -> times.contains(time + 10_000));
      assertThat(seldom.updatesOf(id, 1)).hasSize(1);
      assertThat(names.updates).isEmpty();
    }
  }

  @Test
  void setsTunablesButNothingElseOfTheRobots() throws Exception {
    String throttle = "/Tunables/" + BrowserRobot.THROTTLE;
    try (TestSocket client = TestSocket.tables(served, "")) {
      client.call(
          "publish", "'name':'" + throttle + "','pubuid':7,'type':'double','properties':{}");
      client.call("publish", "'name':'/Robot/Mode','pubuid':8,'type':'string','properties':{}");
      client.call("subscribe", "'topics':['/Robot/Mode'],'subuid':1,'options':{'all':true}");
      assertThat(client.await("announce", throttle).path("pubuid").asInt()).isEqualTo(7);

      client.send(8, 1, 4, ValueFactory.newString("AUTONOMOUS"));
      client.send(7, 1, 1, ValueFactory.newInteger(1));
      client.send(7, 1, 1, ValueFactory.newFloat(Double.NaN));
      client.send(7, 0, 1, ValueFactory.newFloat(0.125));
      Served.await(() -> served.value(throttle).equals(1.0));
      served.settle();

      assertThat(served.value(throttle)).as("a default does not replace a value").isEqualTo(1.0);
      assertThat(client.updatesOf(client.await("announce", "/Robot/Mode").path("id").asLong(), 1))
          .allMatch(update -> update.get(3).toString().equals("DRIVER"));
    }
  }

  @Test
  void passesAClientsOwnTopicOnUntilItLeaves() throws Exception {
    try (TestSocket listener = TestSocket.tables(served, "")) {
      listener.call("subscribe", "'topics':['/Camera/tags'],'subuid':1,'options':{}");
      try (TestSocket camera = TestSocket.tables(served, "")) {
        camera.send("[1, {'method':'unknown','params':{}}]");
        camera.call("publish", "'name':'/Camera/tags','pubuid':1,'type':'int','properties':{}");
        camera.send(1, 1, 2, ValueFactory.newInteger(3));
        long id = listener.await("announce", "/Camera/tags").path("id").asLong();
        assertThat(listener.updatesOf(id, 1).get(0).get(3).asIntegerValue().asInt()).isEqualTo(3);

        camera.call("setproperties", "'name':'/Camera/tags','update':{'unit':'tags'}");
        assertThat(camera.await("properties", "/Camera/tags").path("ack").asBoolean()).isTrue();
        assertThat(
                listener.await("properties", "/Camera/tags").path("update").path("unit").asText())
            .isEqualTo("tags");
      }
      assertThat(listener.await("unannounce", "/Camera/tags").has("id")).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"c1", "9301", "94010111dd7fffffff", "94010105c67fffffff", "94010111df7fffffff"})
  void closesOnBrokenMessagePack(String hex) throws Exception {
    try (TestSocket client = TestSocket.tables(served, "")) {
      client.socket.sendBinary(ByteBuffer.wrap(HexFormat.of().parseHex(hex)), true).join();
      Served.await(() -> client.closeCode != 0);
      assertThat(client.closeCode).isEqualTo(1008);
    }
  }

  private static byte[] bytesOf(TestSocket client, JsonNode announcement) throws Exception {
    return client
        .updatesOf(announcement.path("id").asLong(), 1)
        .get(0)
        .get(3)
        .asBinaryValue()
        .asByteArray();
  }
}

package dev.rotable.examples;

import dev.rotable.schemas.avro.Flight;
import java.time.LocalDateTime;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends one flight as an Avro single object. Arguments: the bootstrap server and the topic. */
public final class SendFlight {
  private SendFlight() {}

  public static void main(String[] arguments) throws Exception {
    Flight flight = new Flight();
    flight.setFlightId("F-0001");
    flight.setDepartedAt(LocalDateTime.of(2025, 3, 14, 9, 30));
    flight.setAircraftType("F-14A");
    flight.setFlightHours(1.8);
    flight.setSorties(1);

    Map<String, Object> kafka = Map.of("bootstrap.servers", arguments[0]);
    try (var producer =
        new KafkaProducer<>(kafka, new StringSerializer(), new ByteArraySerializer())) {
      // With the id as the key, a record's revisions stay in order.
      producer
          .send(
              new ProducerRecord<>(
                  arguments[1], flight.getFlightId(), flight.toByteBuffer().array()))
          .get();
    }
  }
}

package taihi.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import taihi.railway.testing.Ports;

/** A real Kafka broker on loopback, from its Maven artifact, in a process of its own. */
public final class Kafka implements AutoCloseable {
    public static final int PARTITIONS = 4;

    private static final List<String> TOPICS = List.of(
            "taihi.wind.readings",
            "taihi.wind.readings.dead",
            "taihi.wind.windows",
            "taihi.flood.windows",
            "taihi.stops.positions",
            "taihi.stops.positions.dead",
            "taihi.stops.plans");

    private final int port = Ports.free();
    private final Path settings;
    private final Jvm broker;

    private Kafka(Path folder) throws IOException {
        int controller = Ports.free();
        broker = new Jvm(folder.resolve("kafka.log"));
        settings = Files.write(
                folder.resolve("kafka.properties"),
                List.of(
                        "process.roles=broker,controller",
                        "node.id=1",
                        "controller.quorum.voters=1@127.0.0.1:" + controller,
                        "listeners=PLAINTEXT://" + address() + ",CONTROLLER://127.0.0.1:" + controller,
                        "controller.listener.names=CONTROLLER",
                        "log.dirs=" + folder.resolve("kafka"),
                        "auto.create.topics.enable=false",
                        "offsets.topic.replication.factor=1",
                        "offsets.topic.num.partitions=1",
                        "group.initial.rebalance.delay.ms=0",
                        "log.cleaner.dedupe.buffer.size=2097152"));
    }

    /** With Taihi's topics. */
    public static Kafka start(Path folder) throws IOException, InterruptedException, ExecutionException {
        Kafka kafka = new Kafka(folder);
        kafka.run(
                "kafka.tools.StorageTool",
                "format",
                "--cluster-id=" + Uuid.randomUuid(),
                "--config",
                kafka.settings.toString());
        assertThat(kafka.broker.awaitExit()).as(kafka.broker.log()).isZero();
        kafka.restart();
        try (Admin admin = kafka.admin()) {
            // A tenth of Kafka's usual limit, so that a small forecast can pass it.
            admin.createTopics(TOPICS.stream()
                            .map(topic -> new NewTopic(topic, PARTITIONS, (short) 1)
                                    .configs(
                                            topic.equals("taihi.flood.windows")
                                                    ? Map.of("max.message.bytes", "100000")
                                                    : Map.of()))
                            .toList())
                    .all()
                    .get();
        }
        return kafka;
    }

    private void run(String... arguments) throws IOException {
        broker.start(Map.of("CLASSPATH", System.getProperty("java.class.path")), List.of(arguments));
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    /** Returns once it answers. */
    public void restart() throws IOException, InterruptedException, ExecutionException {
        run("kafka.Kafka", settings.toString());
        try (Admin admin = admin()) {
            admin.listTopics().names().get();
        }
    }

    /** As kill -9 does. */
    public void stop() {
        broker.kill();
    }

    public Admin admin() {
        return Admin.create(
                Map.of("bootstrap.servers", address(), "default.api.timeout.ms", (int) Jvm.PATIENCE.toMillis()));
    }

    public KafkaProducer<String, String> producer() {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", address()), new StringSerializer(), new StringSerializer());
    }

    /** All that the topic holds now. Each key's messages are in order. */
    public List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", address(), "fetch.max.wait.ms", 20),
                new StringDeserializer(),
                new StringDeserializer())) {
            List<TopicPartition> partitions = IntStream.range(0, PARTITIONS)
                    .mapToObj(number -> new TopicPartition(topic, number))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** Whether the services have acknowledged every message on the topics that they read. */
    public boolean isAllConsumed() throws InterruptedException, ExecutionException {
        Map<String, String> groups =
                Map.of("taihi.wind.readings", "taihi-wind", "taihi.stops.positions", "taihi-stops");
        try (Admin admin = admin()) {
            for (Map.Entry<String, String> group : groups.entrySet()) {
                long acknowledged = admin
                        .listConsumerGroupOffsets(group.getValue())
                        .partitionsToOffsetAndMetadata()
                        .get()
                        .values()
                        .stream()
                        .mapToLong(offset -> offset.offset())
                        .sum();
                if (acknowledged < read(group.getKey()).size()) {
                    return false;
                }
            }
            return true;
        }
    }

    @Override
    public void close() {
        broker.close();
    }
}

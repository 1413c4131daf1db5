package com.example.criticality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headrace.model.Junction;
import org.headrace.model.Pipe;
import org.headrace.model.results.Run;
import org.headrace.testkit.Analysed;
import org.headrace.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class CriticalityTest {
    @Test
    void aMainLosesAllABranchItsOwnAndATwinNothing() {
        TestNetwork net = new TestNetwork();
        Junction town = net.junction("Town", 0.03);
        Junction fork = net.junction("Fork", 0);
        Pipe main = net.pipe("Main", net.reservoir("Lake", 60), fork, 100, 0.4);
        Pipe twin = net.pipe("Twin 1", fork, town, 100, 0.4);
        net.pipe("Twin 2", fork, town, 100, 0.4);
        Pipe branch = net.pipe("Branch", town, net.junction("Farm", 0.01), 100, 0.2);
        Criticality.REPAIR.set(branch, 7200.0);

        Run run = Analysed.by("criticality", net.scheme);

        assertEquals(1, run.value(main, "lostShare").orElseThrow(), 1e-6);
        assertEquals(0, run.value(twin, "lostShare").orElseThrow(), 1e-6);
        assertEquals(0.01 * 7200, run.value(branch, "lostVolume").orElseThrow(), 1e-3);
    }
}

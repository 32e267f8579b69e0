package org.cellwright.itests.container;

import org.junit.runner.RunWith;
import org.junit.runners.Suite;

/** Lets all classes share one container. Motion comes first since it judges every simulator, and the shutdown last. */
@RunWith(Suite.class)
@Suite.SuiteClasses({MotionIT.class, MarkingCellIT.class, ProductionIT.class, LifecycleIT.class})
public class ContainerSuite {}

package org.harmolog.learn.linear;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.UserFolders;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.Numerals;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SparseInstance;
import weka.core.Utils;

/** A training set as Weka sees it: an attribute for each pattern, and the class last. */
public final class Weka {
  private static final List<String> PACKAGES =
      Stream.of("trees", "functions", "bayes", "rules", "lazy", "meta", "misc")
          .map(name -> "weka.classifiers." + name + ".")
          .toList();

  static {
    prepare();
  }

  /**
   * Left to itself, Weka warns of missing native libraries and makes a folder in the user's home.
   */
  public static void prepare() {
    Map.of(
            // This makes Weka load classes by name. Its own search misses them under java -jar.
            "weka.test.maventest",
            "true",
            "weka.packageManager.loadPackages",
            "false",
            "weka.packageManager.offline",
            "true",
            "WEKA_HOME",
            home(),
            "com.github.fommil.netlib.BLAS",
            "com.github.fommil.netlib.F2jBLAS",
            "com.github.fommil.netlib.LAPACK",
            "com.github.fommil.netlib.F2jLAPACK",
            "com.github.fommil.netlib.ARPACK",
            "com.github.fommil.netlib.F2jARPACK")
        .forEach(System.getProperties()::putIfAbsent);
  }

  /** Weka insists on a folder of its own, and makes only the last part of the path. */
  private static String home() {
    try {
      return Files.createDirectories(UserFolders.cache().resolve("weka")).toString();
    } catch (IOException noCache) {
      return new ScratchFolder("").folder().toString(); // It goes when the program ends.
    }
  }

  private final KnowledgeBase base;
  private final TrainingSet set;
  private final PatternTable table;
  private final Instances data;

  public Weka(KnowledgeBase base, Bias bias, TrainingSet set) {
    this.base = base;
    this.set = set;
    this.table = new PatternTable(base, bias, set);
    Numerals numerals = base.numerals();
    Set<String> names = new HashSet<>(Set.of(set.labelName()));
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (Term pattern : table.patterns()) {
      String name = numerals.of(pattern);
      attributes.add(new Attribute(names.add(name) ? name : pattern.toString(), List.of("0", "1")));
    }
    attributes.add(new Attribute(set.labelName(), set.classes()));
    data = new Instances("harmolog", attributes, set.size());
    data.setClassIndex(attributes.size() - 1);
    IntStream.range(0, set.size())
        .forEach(
            example ->
                data.add(instance(set.examples().get(example).piece(), set.classOf(example))));
  }

  private Instance instance(int piece, double label) {
    double[] values = new double[data.numAttributes()];
    IntStream.of(table.row(piece)).forEach(column -> values[column] = 1);
    values[data.classIndex()] = label;
    Instance instance = new DenseInstance(1, values);
    instance.setDataset(data);
    return instance;
  }

  /** Writes sparse ARFF. Titles are comments, since most classifiers refuse a text attribute. */
  public void writeArff(Writer out) throws IOException {
    out.write(new Instances(data, 0).toString());
    for (int example = 0; example < set.size(); example++) {
      Instance sparse = new SparseInstance(data.get(example));
      sparse.setDataset(data);
      out.write(
          "% "
              + base.corpus()
                  .piece(set.examples().get(example).piece())
                  .title()
                  .replaceAll("\\R", " ")
              + "\n"
              + sparse
              + "\n");
    }
  }

  /**
   * Trains a classifier, and returns its way of labelling.
   *
   * @param specification a class's name, with or without its package, and its options: {@code J48
   *     -C 0.1}
   */
  public Function<TrainingSet.Example, String> train(String specification) {
    weka.classifiers.Classifier classifier = trained(specification, data);
    return example ->
        set.classes()
            .get(
                attempt(
                    specification,
                    () ->
                        (int)
                            classifier.classifyInstance(
                                instance(example.piece(), Utils.missingValue()))));
  }

  public static weka.classifiers.Classifier trained(String specification, Instances data) {
    return attempt(
        specification,
        () -> {
          weka.classifiers.Classifier made = make(Utils.splitOptions(specification));
          made.buildClassifier(data);
          return made;
        });
  }

  private static weka.classifiers.Classifier make(String[] words) throws Exception {
    String name = words.length == 0 ? "" : words[0];
    for (String candidate :
        name.contains(".")
            ? List.of(name)
            : PACKAGES.stream().map(prefix -> prefix + name).toList()) {
      if (Weka.class.getResource("/" + candidate.replace('.', '/') + ".class") != null) {
        Class<?> type = Class.forName(candidate, false, Weka.class.getClassLoader());
        if (weka.classifiers.Classifier.class.isAssignableFrom(type)) {
          weka.classifiers.Classifier classifier =
              type.asSubclass(weka.classifiers.Classifier.class).getConstructor().newInstance();
          String[] options = Arrays.copyOfRange(words, 1, words.length);
          if (classifier instanceof OptionHandler handler && options.length > 0) {
            handler.setOptions(options);
          }
          Utils.checkForRemainingOptions(options);
          return classifier;
        }
      }
    }
    throw new IllegalArgumentException(
        "there is no such classifier; try J48, RandomForest, SMO or NaiveBayes");
  }

  /** Weka declares that everything throws Exception. */
  public static <T> T attempt(String specification, Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new InputException(
          "Weka's " + specification, 0, Objects.toString(e.getMessage(), e.toString()).strip());
    }
  }
}

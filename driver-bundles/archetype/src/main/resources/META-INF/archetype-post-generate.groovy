// Maven holds a property against its validationRegex only when it has asked for it, and never in batch mode.
import javax.lang.model.SourceVersion

String family = request.properties.getProperty('family')
List<String> mistakes = []
if (!family.matches('(?!(cell|laserbridge)$)[a-z0-9]{1,32}')) {
    mistakes << "\"$family\" cannot be a family: use up to 32 lower-case letters and digits, and neither cell nor laserbridge."
}
if (!SourceVersion.isName(request.package)) {
    mistakes << "\"$request.package\" cannot be a Java package: give one such as -Dpackage=com.example.acme."
}
if (mistakes) {
    File project = new File(request.outputDirectory, request.artifactId)
    throw new IllegalArgumentException("${mistakes.join(' ')} Delete what was generated in $project, and generate it again.")
}

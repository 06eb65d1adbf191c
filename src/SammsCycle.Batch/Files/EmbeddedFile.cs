using System.Reflection;

namespace SammsCycle.Batch.Files;

/// <summary>A file that is built into the program, so that it is there wherever the program is installed.</summary>
internal sealed record EmbeddedFile(Assembly Assembly, string Resource, string Name)
{
    public static IEnumerable<EmbeddedFile> In(Assembly assembly, string folder) =>
        assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(resource =>
                new EmbeddedFile(assembly, resource, resource[(folder.Length + 1)..].Replace('\\', '/')))
            .OrderBy(file => file.Name, StringComparer.Ordinal);

    public string ReadText()
    {
        using var reader = new StreamReader(Assembly.GetManifestResourceStream(Resource)!);
        return reader.ReadToEnd();
    }
}

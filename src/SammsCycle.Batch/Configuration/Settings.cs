using System.Text.Json;
using Microsoft.Extensions.Configuration;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Configuration;

/// <summary>The settings in force: the shipped values, then appsettings.json, then SAMMS_ variables.</summary>
internal sealed class Settings(IReadOnlyDictionary<string, string> values)
{
    private const string VariablePrefix = "SAMMS_";

    public IReadOnlyDictionary<string, string> Values { get; } = values;

    /// <summary>In a replay, the names of those that did not exist when its work was first done.</summary>
    public IReadOnlyList<string> Later { get; init; } = [];

    /// <exception cref="RefusedException">A name is unknown or a value is wrong.</exception>
    public static Settings Load(
        string file, IReadOnlyList<Setting> known, IReadOnlyDictionary<string, string> environment)
    {
        var values =
            new SortedDictionary<string, string>(
                known.ToDictionary(each => each.Name, each => each.Default), StringComparer.Ordinal);
        foreach (var (name, value) in ReadFile(file))
        {
            var setting = Find(known, name) ?? throw new RefusedException(
                $"{PlaceOf(file, name)}: there is no setting \"{name}\"; "
                + $"the nearest is {Wording.Nearest(name, values.Keys)}");
            values[setting.Name] = Checked(setting, value, () => PlaceOf(file, name));
        }

        foreach (var (variable, value) in environment)
        {
            if (variable.StartsWith(VariablePrefix, StringComparison.OrdinalIgnoreCase)
                && Find(known, variable[VariablePrefix.Length..]) is { } setting)
            {
                values[setting.Name] = Checked(setting, value, () => $"variable {variable}");
            }
        }

        return new Settings(values);
    }

    /// <summary>These settings with one changed, given as NAME=VALUE.</summary>
    public Settings With(string assignment, IReadOnlyList<Setting> known)
    {
        var parts = assignment.Split('=', 2);
        var setting = (parts.Length == 2 ? Find(known, parts[0]) : null) ?? throw new RefusedException(
            $"\"{assignment}\" is not NAME=VALUE for a setting; "
            + $"the nearest is {Wording.Nearest(parts[0], Values.Keys)}");
        return new Settings(
            new Dictionary<string, string>(Values) { [setting.Name] = Checked(setting, parts[1], () => assignment) });
    }

    /// <summary>A run that was recorded before a setting existed takes that setting as shipped.</summary>
    public T Get<T>(Setting<T> setting) => setting.Parse(Values.GetValueOrDefault(setting.Name, setting.Default)).Value;

    /// <summary>Whether these are the settings of work that was first done before a setting existed.</summary>
    public bool Predate(Setting setting) => Later.Contains(setting.Name);

    /// <summary>The text of an appsettings.json that names every setting.</summary>
    public string ToJson(IReadOnlyList<Setting> known)
    {
        var lines = known.Select(setting => (setting, Value: Values.GetValueOrDefault(setting.Name, setting.Default)))
            .Select(
                each =>
                    $"  \"{each.setting.Name}\": "
                    + $"{(each.setting.IsText ? $"\"{JsonEncodedText.Encode(each.Value)}\"" : each.Value)}");
        return $"{{\n{string.Join(",\n", lines)}\n}}\n";
    }

    private static Setting? Find(IReadOnlyList<Setting> known, string name) =>
        known.FirstOrDefault(setting => setting.Name.Equals(name.Replace("_", ""), StringComparison.OrdinalIgnoreCase));

    private static string Checked(Setting setting, string? value, Func<string> place) =>
        value is not null && setting.Accepts(value)
            ? value
            : throw new RefusedException($"{place()}, {setting.Name}: \"{value}\" is not {setting.Expected}");

    private static List<KeyValuePair<string, string?>> ReadFile(string file)
    {
        if (!File.Exists(file))
        {
            throw new RefusedException(
                $"{file} is missing; put it back, or write one that gives at least the centre's Ric");
        }

        try
        {
            using var stream = File.OpenRead(file);
            return
            [
                .. new ConfigurationBuilder().AddJsonStream(stream).Build().AsEnumerable()
                    .OrderBy(pair => pair.Key, StringComparer.Ordinal),
            ];
        }
        catch (JsonException error)
        {
            throw new RefusedException(JsonFaults.Describe(file, error));
        }
        catch (FormatException error)
        {
            throw new RefusedException($"{file}: {error.Message}");
        }
    }

    private static string PlaceOf(string file, string name)
    {
        var lines = File.ReadAllLines(file);
        var quoted = $"\"{name.Split(':')[0]}\"";
        var row = Array.FindIndex(lines, line => line.Contains(quoted, StringComparison.OrdinalIgnoreCase));
        return row < 0
            ? file
            : $"{file} line {row + 1}, column {lines[row].IndexOf(quoted, StringComparison.OrdinalIgnoreCase) + 1}";
    }
}

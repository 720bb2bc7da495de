using System.Collections;
using System.Collections.Immutable;
using System.Reflection;
using Refine.Specs.Tests.Catalog;
using Refine.Specs.Tests.Inputs;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Running;

/// <summary>Looks for what a call did that its specification does not admit.</summary>
internal static class Effects
{
    public static string? UndeclaredWrite(Contract contract, Call call, ImmutableDictionary<string, object?> onEntry)
    {
        if (contract.Writes.Contains("*")) return null;

        object?[] written = [.. contract.Writes.Select(target => call.Arguments[target.Split('[')[0]])];
        foreach (ParameterInfo parameter in contract.Parameters.Where(parameter => !parameter.IsOut))
        {
            object? now = call.Arguments[parameter.Name!];
            object? before = onEntry[parameter.Name!];
            if (contract.Writes.Contains(parameter.Name + "[index]"))
            {
                var index = (int)call.Arguments["index"]!;
                if (!AllBut(index, now).SequenceEqual(AllBut(index, before))) return $"writes more of '{parameter.Name}' than one element";
            }
            else if (!written.Contains(now) && Values.Show(now) != Values.Show(before))
            {
                return $"writes '{parameter.Name}'";
            }
        }
        return null;
    }

    /// <summary>Wipes each argument that is said not to be kept, and sees whether the result or the object follows it.</summary>
    public static string? UndeclaredView(Contract contract, Call call)
    {
        object? self = call.Arguments.GetValueOrDefault("self");
        object?[] kept = [.. contract.Parameters.Where(p => p.IsDefined(typeof(KeepsAttribute))).Select(p => call.Arguments[p.Name!])];
        foreach ((string name, object? argument) in call.Arguments.Where(pair => !kept.Contains(pair.Value)))
        {
            object?[] observed = [call.Result, Equals(argument, self) ? null : self];
            string before = Values.Show(observed);
            Wipe(argument);
            if (Values.Show(observed) != before) return $"keeps '{name}'";
        }
        return null;
    }

    public static bool MakesUpToken(object? value) =>
        value is Token token ? token == default : value is not string && Values.Elements(value)?.Any(MakesUpToken) == true;

    private static IEnumerable<object?> AllBut(int index, object? container) => Values.Elements(container)!.Select((item, i) => i == index ? null : item);

    private static void Wipe(object? argument)
    {
        if (argument is Array array) Array.Clear(array);
        else if (argument is IList { IsReadOnly: false } list) list.Clear();
        else if (argument is IDictionary dictionary) dictionary.Clear();
        else if (argument is Memory<int> numbers) numbers.Span.Clear();
        else if (argument is Memory<char> letters) letters.Span.Clear();
    }
}

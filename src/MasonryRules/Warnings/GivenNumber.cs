using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Warnings;

/// <summary>A number that the user gave, at a path, and the input or field that declares it.</summary>
internal sealed record GivenNumber(Input Input, string Path, NumberValue Value);

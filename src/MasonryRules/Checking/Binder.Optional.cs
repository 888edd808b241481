using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

// Inputs and fields that may be left out.
internal sealed partial class Binder
{
    private Bound BindNotGiven(NotGivenExpr word, RuleType? type) =>
        type is null or ListType or RecordType
            ? Fail(word, CallMessages.CannotBeOptional())
            : new Literal(word, type, NoValue.NotGiven);

    private Bound BindPresence(WrittenCall call)
    {
        var subject = Bind(call.Arguments[0]);
        return subject.IsUnknown ? new Invalid(call.Whole)
            : IsOptional(subject) ? new Presence(call.Whole, subject)
            : Fail(subject.Syntax, CallMessages.NotOptional(Printer.Plain(subject.Syntax)));
    }

    /// <summary>An optional input takes another's absence as its own. Its type is then held to where it arrives.</summary>
    private Bound ForInput(Input input, Bound value)
    {
        var source = (value as TypeConstraint)?.Value ?? value;
        return input.Syntax.IsOptional && IsOptional(source) ? new PassedOn(source) : value;
    }

    private bool IsOptional(Bound bound) =>
        bound switch
        {
            NameRef name => scope.Block?.IsOptional(name.Name) == true,
            FieldOf { Target.Type: RecordType record } field => record.Signature?.Find(field.Name)?.Syntax.IsOptional == true,
            _ => false,
        };
}
